"""What a column may hold when its title is not a usual one. A guess is proposed, and never read."""

import re
from difflib import get_close_matches
from functools import cache

from checker.reading.titles import (
    UNITS,
    Header,
    Sureness,
    is_unit,
    meanings_by_words,
    name_and_unit,
    split_title,
    suits,
    table_facts,
    usual,
)
from checker.reading.words import translations, vocabulary, words_of

_LONG_WORD = 5  # letters; a shorter one is found inside too many others, and is too like them


def guesses_of(title: str) -> list[Header]:
    """List the facts of the usual titles whose words are all among a title's, the closest first.

    Each keeps the sureness of that usual title, by which its cells are judged.
    """
    words, unit = _words_within(title), _unit_of(title)
    within = sorted((known for known in meanings_by_words() if known <= words), key=len, reverse=True)
    headers = (header for known in within for header in meanings_by_words()[known])
    return _possible([header for header in headers if not unit or suits(unit, header.fact.kind)], words, unit)


def without_group(title: str, lower: str) -> str:
    """Give a title without its upper rows, which may be a mere caption, unless they plainly change its meaning."""
    upper = words_of(title) - words_of(lower)
    return lower if upper.isdisjoint(vocabulary("wanted") | vocabulary("parts")) else title


def told_by_cells(title: str) -> list[Header]:
    """List the facts that a column may hold whatever its title, if its unit or its cells are theirs."""
    unit = _unit_of(title)
    facts = [table_facts()[path] for path in usual()["told_by_cells"]]
    if not words_of(title).isdisjoint({"weight", "mass"}):  # of the whole unit, unless the title names its liquid
        return []
    if unit:
        facts = [fact for fact in facts if fact.over == UNITS and suits(unit, fact.kind)]
    return _possible([Header(fact, sureness=Sureness.GUESS) for fact in facts], _words_within(title), unit)


def misspelt_path(title: str) -> str | None:
    """Find the fact whose path a title nearly is."""
    return next(iter(get_close_matches(split_title(title)[0].strip().lower()[:100], table_facts(), 1, 0.85)), None)


def _possible(headers: list[Header], words: frozenset[str], unit: str) -> list[Header]:
    """Keep each fact once, with the title's unit, unless some word makes the title another matter."""
    found: dict[str, Header] = {}
    for header in headers:
        path = header.fact.path
        unless = (word for start, own in usual()["unless"].items() if path.startswith(start) for word in own)
        if words.isdisjoint(vocabulary("other") | vocabulary("wanted")) and words.isdisjoint(unless):
            found.setdefault(path, header._replace(unit=unit))
    return list(found.values())


def _unit_of(title: str) -> str:
    """Find the unit in a title. One letter counts only in brackets, since `Wall A` is not in amperes."""
    units = (unit for _, unit in name_and_unit(title) if is_unit(unit))
    within = re.findall(r"(?i)(?<![a-z])(?:[km]va|kv|lit(?:re|er)s|gallons)(?![a-z])", title[:300])
    sure = [unit for unit in units if len(unit) > 2 or split_title(title)[1]]
    return str(next(iter(sure + within), ""))


@cache
def _known_words() -> frozenset[str]:
    """Gather every word that the usual titles and their translations have, or that marks another matter."""
    return frozenset(translations()).union(*meanings_by_words(), vocabulary("other"), vocabulary("wanted"))


def _words_within(title: str) -> frozenset[str]:
    """Give a title's words, with the known ones that are misspelt in it or run together, as in `transratingwinter`."""
    words = words_of(title)
    long = sorted(word for word in _known_words() if len(word) >= _LONG_WORD)
    for word in words - _known_words():
        if len(word) >= _LONG_WORD:
            found = [known for known in long if known in word] or get_close_matches(word, long, 1, 0.88)
            words |= words_of(" ".join(found))
    return words
