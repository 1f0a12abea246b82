"""What a column's title may mean, by the usual titles in titles.yaml."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from enum import IntEnum
from functools import cache, lru_cache
from typing import Any, NamedTuple, get_origin

from checker.installation.fields.kinds import Kind, Magnitude, Number, Rating, Text, fold
from checker.installation.model import Installation
from checker.installation.paths.facts import Fact, fields_of
from checker.quantities.units import parse_unit
from checker.reading.words import data_in, spelt_out, vocabulary, words_of
from checker.storage.models import inner_model

UNITS = "transformers"  # the list whose entries are the rows
OF_A_ROW = (f"{UNITS}.", "exposures.")  # a row also gives what lies nearest to its unit

_WITH_UNIT = re.compile(r"(?s)(.{0,200}?)[(\[]([^()\[\]]{0,40})[)\]]")
_SPLIT_UNIT = re.compile(r"(?i)(?<![a-z])(k|m(?=.va))[ _.-](va?)(?![a-z])")  # as programs that recase titles split kVA
_NUMBERED = re.compile(
    r"(?i)(?<![a-z\d])(?:t|tx|tr|xfmr|trafo|transformer|unit)[ _#-]*(?:no\.? ?)?0?\d(?!\d)"
    r"|(?:[ _.#-]|(?<=[a-z]{2}))0?\d$"
)
_YES_NO = {"yes": ("yes", "y", "true", "1", "✓", "✔"), "no": ("no", "n", "false", "0", "✗", "✘")}


class Sureness(IntEnum):
    GUESS = -1  # named only if its cells fit, and never read
    PERHAPS = 0  # never read
    LIKELY = 1  # read if its cells fit
    USUAL = 2
    PATH = 3
    MAPPED = 4


class Header(NamedTuple):
    """A column's fact, the unit of its bare numbers, and the owner's own words, folded.

    A title that is matched `by_words` is not itself a usual one, so its cells must bear it out.
    """

    fact: Fact
    unit: str = ""
    words: Mapping[str, str] = {}
    sureness: Sureness = Sureness.PATH
    by_words: bool = False


@cache
def table_facts() -> dict[str, Fact]:
    """List the facts that a column can hold: any single value of a site, a transformer, or its nearest exposure."""
    facts = {
        fact.path: fact
        for fact in fields_of(Installation)
        if all(f"{step}." in OF_A_ROW for step in _lists_above(fact.path))
        and not fact.path.startswith(("plan.", "project.backdrop.", "standard.", "exposures.unit", "exposures.nearest"))
    }
    return facts | {"codes": Fact("codes", Text(), "codes", "The codes to check, with commas between them.")}


def _lists_above(path: str) -> Iterator[str]:
    """Name the lists that a fact's path passes through."""
    model: Any = Installation
    for step in path.split(".")[:-1]:
        annotation = model.model_fields[step].annotation
        if get_origin(annotation) in (tuple, dict):
            yield step
        model = inner_model(annotation)


def measure_of(kind: Kind) -> Kind:
    """Give the kind of a single value: the kind itself, or for an assumption that of its one value."""
    return getattr(kind, "measure", kind)


@lru_cache(maxsize=4096)
def key_of(title: str) -> str:
    """Reduce a title to a key, without the differences that do not matter."""
    return re.sub(r"[\W_]", "", fold(spelt_out(title)))


def split_title(title: str) -> tuple[str, str]:
    """Split a title into its name and what is in brackets at its end."""
    title = _SPLIT_UNIT.sub(r"\1\2", title)
    match = _WITH_UNIT.fullmatch(title.strip().replace("（", "(").replace("）", ")"))
    # "Mm" is what title case makes of mm; no fact is in megametres.
    return (match[1], match[2].strip().replace("Mm", "mm")) if match else (title, "")


def _dimension(unit: str) -> tuple[int, ...] | None:
    """Give a unit's dimension, or None if it is not a known unit."""
    try:
        return parse_unit("degC" if unit.lower() in ("°f", "degf") else unit).dimension
    except ValueError:
        return None


def is_unit(text: str) -> bool:
    return 0 < len(text) < 40 and _dimension(text) is not None


def own_unit(kind: Kind) -> str | None:
    """Give the usual unit of a kind's values; None if they are not numbers."""
    kind = measure_of(kind)
    if isinstance(kind, Magnitude):
        return kind.unit
    if isinstance(kind, Rating):
        return "min"
    return "" if isinstance(kind, Number) else None


def suits(unit: str, kind: Kind) -> bool:
    """Tell whether a kind's values can be in this unit."""
    kind, wanted = measure_of(kind), own_unit(kind)
    if wanted is None or not is_unit(unit):
        return False
    return _dimension(unit) == _dimension(wanted) or (isinstance(kind, Magnitude) and kind.takes(unit))


def same_unit(one: str, other: str) -> bool:
    """Tell whether two spellings name one unit."""
    try:
        return parse_unit(one) == parse_unit(other)
    except ValueError:  # degrees Fahrenheit
        return one[-1].lower() == other[-1].lower()


def name_and_unit(title: str) -> Iterator[tuple[str, str]]:
    """Give each way to split a title into a name and a unit, as `Rating (kVA)`, `sn_mva` or `Oil volume in L`."""
    name, bracketed = split_title(title[:300])
    if bracketed and key_of(bracketed) not in ("yn", "yesno"):
        yield name, bracketed
        yield title, bracketed if is_unit(bracketed) else ""
        return
    words = re.findall(r"[^\s_,/:]+", re.sub(r"(?i)(?<=[a-z])([km]va|kv)$", r" \1", name))  # RATEDKVA too
    for count in (2, 1):
        if len(words) >= count and is_unit(unit := " ".join(words[-count:])):
            rest = words[:-count]
            yield " ".join(rest[:-1] if rest[-1:] == ["in"] else rest) or name, unit
            yield name, unit
    if len(words) > 1 and is_unit(words[0]):
        yield " ".join(words[1:]), words[0]
    yield name, ""


def usual() -> dict[str, Any]:
    """Give the usual titles, from titles.yaml."""
    return data_in("titles.yaml")


@cache
def _titles() -> dict[str, list[Header]]:
    """Index the facts that each usual title may mean."""
    facts, meanings = table_facts(), dict[str, list[Header]]()

    def add(title: str, header: Header) -> None:
        """Index a title for a fact, alone and after each word that may come before the titles of its section."""
        for before in ("", *usual()["before"].get(header.fact.path.partition(".")[0], ())):
            meanings.setdefault(f"{before} {title}", []).append(header)

    for entry in usual()["facts"]:
        words = {each: means for word, means in entry.get("words", {}).items() for each in _YES_NO.get(word, [word])}
        for key, sureness in (("titles", Sureness.USUAL), ("likely", Sureness.LIKELY), ("perhaps", Sureness.PERHAPS)):
            for title in entry.get(key, ()):
                add(title, Header(facts[entry["fact"]], "", words, sureness))
    # A fact's own name needs no section before it, if it is of several words and no other fact has it.
    names = Counter(path.rpartition(".")[2] for path in facts)
    for path, fact in facts.items():
        section, _, name = path.partition(".")
        if section == UNITS:
            meanings.setdefault(f"transformer {name}", []).append(Header(fact, sureness=Sureness.USUAL))
        if section in (UNITS, "room") and "_" in name and names[name] == 1 and not isinstance(fact.kind, Text):
            meanings.setdefault(name, []).append(Header(fact, sureness=Sureness.LIKELY))
    return meanings


@cache
def _meanings() -> dict[str, list[Header]]:
    """Index the usual titles' facts by each title's key."""
    meanings: dict[str, list[Header]] = {}
    for title, headers in _titles().items():
        meanings.setdefault(key_of(title), []).extend(headers)
    return meanings


@cache
def meanings_by_words() -> dict[frozenset[str], list[Header]]:
    """Index the usual titles' facts by each title's words, unless their order matters: `No of TX` is not `TX no`."""
    meanings: dict[frozenset[str], list[Header]] = {}
    for title, headers in _titles().items():
        if (words := words_of(title)) and words not in _places("assets") and " Of " not in title:
            meanings.setdefault(words, []).extend(header._replace(by_words=True) for header in headers)
    return meanings


@lru_cache(maxsize=4096)
def meanings_of(title: str) -> tuple[Header, ...]:
    """List the facts that a title may stand for, each once, the surest first."""
    found: dict[str, Header] = {}
    for name, unit in name_and_unit(title):
        for header in _meanings().get(key_of(name)) or meanings_by_words().get(words_of(name)) or ():
            if unit and not suits(unit, header.fact.kind):
                if is_unit(unit):
                    continue
                header = header._replace(sureness=Sureness.PERHAPS)  # such as `kVA (ONAF)` or `Fluid (planned)`
            known = found.get(header.fact.path)
            if not known or (header.sureness > known.sureness and (is_unit(unit) or not known.unit)):
                found[header.fact.path] = header._replace(unit=unit if is_unit(unit) else "")
    return tuple(sorted(found.values(), key=lambda header: -header.sureness))


@lru_cache(maxsize=4096)
def of_numbered_unit(title: str) -> Header | None:
    """Find the fact in a title such as `T2 kVA`, of a table that sets a site's transformers side by side."""
    if any(header.sureness > Sureness.PERHAPS for header in meanings_of(title)):
        return None
    name, bracketed = split_title(title[:300])
    if not is_unit(bracketed) or bracketed.lower().startswith("t"):  # T2 is no unit
        name, bracketed = f"{name} {bracketed}", ""
    words = re.split(r"[\s_]+", _NUMBERED.sub("", name.strip()))
    rest = " ".join(word for word in words if word.lower() not in vocabulary("further")).strip()
    if key_of(rest) == key_of(name):
        return None
    if not rest and re.match(r"(?i)t|x|unit", name.strip()) and re.search(r"\d", name):
        return Header(table_facts()[f"{UNITS}.rating"], bracketed)
    meanings = meanings_of(f"{rest} ({bracketed})" if bracketed else rest)
    return next(
        (header for header in meanings if header.fact.over == UNITS and header.sureness > Sureness.PERHAPS), None
    )


@cache
def _places(group: str) -> dict[str | frozenset[str], int]:
    """Index one of the lists of titles.yaml by each title's key, and by its words."""
    titles = reversed(list(enumerate(usual()[group])))
    return {key: place for place, title in titles for key in (key_of(title), words_of(title))}


def place_among(group: str, title: str) -> int | None:
    """Find a title's place in one of the lists of titles.yaml, such as `sites` or `geometry`."""
    if (place := _places(group).get(key_of(title))) is not None or key_of(title) in _meanings():
        return place
    return _places(group).get(words_of(title))


def plain_title(fact: Fact) -> str:
    """Write a title that is read back as this fact, with its unit."""
    entries = (entry["titles"][0] for entry in usual()["facts"] if entry["fact"] == fact.path and "titles" in entry)
    title = next(entries, re.sub("[._]", " ", fact.path.replace(UNITS, "transformer")).capitalize())
    unit = fact.kind.unit if isinstance(fact.kind, Magnitude) else ""
    title = fact.path if ".custom." in fact.path else title
    return f"{title} ({unit})" if unit else title
