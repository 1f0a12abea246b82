"""Which fact each column of a table holds: from its path, from the owner's mapping file, or from a usual title."""

from collections.abc import Iterable, Sequence
from typing import Annotated, Any, Literal

import polars as pl
from pydantic import Field

from checker.errors import InputError, Problem, quoted, suggestion
from checker.installation.design import LISTS
from checker.installation.fields.kinds import Format, fold
from checker.installation.fields.section import Name, Section
from checker.installation.paths.facts import Fact
from checker.quantities.units import describe, parse_unit
from checker.reading.claims import Matched, share_out
from checker.reading.coordinates import sources_among
from checker.reading.layout import Match
from checker.reading.naming import Contents, best_of, id_column
from checker.reading.sheet import Sheet, holds_figures
from checker.reading.titles import (
    OF_A_ROW,
    UNITS,
    Header,
    Sureness,
    is_unit,
    key_of,
    meanings_of,
    name_and_unit,
    own_unit,
    place_among,
    same_unit,
    split_title,
    suits,
    table_facts,
    usual,
)
from checker.reading.words import is_place, words_of
from checker.storage.models import validate
from checker.storage.tree import Document

__all__ = ["SURVEY_ORDER", "UNITS", "Headers", "MappingFormat", "Matched", "table_facts"]

SURVEY_ORDER = "Survey order"  # the title of the one column of a survey's workbook that is not read back
_STATED_ID = 10_000  # added to the score of a header whose id is named by its path or by the mapping
_ANY = Contents()


class MappingFormat(Section):
    """How to read an owner's own table."""

    format: Annotated[int, Format()] = 1
    columns: dict[str, Name] = Field({}, description="Each title, and the path that it stands for, with any unit.")
    words: dict[str, dict[str, Any] | None] = Field({}, description="By path, the owner's words and their meanings.")
    ignore: tuple[Name, ...] = Field((), description="The columns, worksheets and rows that are not to be read.")
    sheet: Name | None = Field(None, description="The worksheet to read.")
    decimal: Literal["point", "comma"] | None = Field(None, description="Settles numbers such as 1,500.")
    rows: Literal["transformers", "points"] | None = Field(
        None, description="With `points`, rows of a site that say the same are one transformer."
    )
    ids: Literal["names"] | None = Field(
        None, description="With `names`, two sites may share what the id column holds."
    )
    coordinates: tuple[Name, ...] = Field(
        (), max_length=2, description="The titles of the latitude and the longitude, or of one column that has both."
    )


class Headers:
    """Matches a table's titles to facts. `custom` are the facts that the user's own packs declare."""

    def __init__(self, mapping: Document | None, custom: Iterable[Fact]) -> None:
        """Index the facts and the mapping's titles and words. Refuse a mapping that names what is not a fact."""
        self.facts = {key_of(fact.path): fact for fact in (*table_facts().values(), *custom)}
        self.mapping = validate(MappingFormat, mapping) if mapping else MappingFormat()
        self.own = {key_of(title): target for title, target in self.mapping.columns.items()}
        self.ignored = set(map(key_of, (*self.mapping.ignore, SURVEY_ORDER))) - set(self.own)
        self.words = {
            key_of(path): {fold(word): "" if means is None else str(means) for word, means in (words or {}).items()}
            for path, words in self.mapping.words.items()
        }
        named = [(("columns", title), target) for title, target in self.mapping.columns.items()]
        named += [(("words", path), path) for path in self.mapping.words]
        faults = [
            (place, f"{quoted(path)} is not a fact; {self.advice(path)}")
            for place, path in named
            if not self._named(path)
        ]
        if mapping and faults:
            raise InputError(*(mapping.problem(*fault) for fault in faults))

    def score(self, titles: Sequence[str]) -> Match:
        """Score a row as a header, by the facts that its titles name. One with figures needs a title for an id."""
        matched = self._match(titles)
        id = matched.column_of("id")
        if id is None and holds_figures(titles) and not any(key_of(title) in self.own for title in titles):
            return Match()
        paths = {headers[0].fact.path for headers in matched.headers.values()}
        repeats = len(matched.headers) - len(paths)  # which a second row of titles may tell apart
        if id is None:
            return Match(2 * len(paths) or int(bool(matched.doubts) or any(map(self._hints_at_a_header, titles))))
        stated = matched.headers[id][0].sureness >= Sureness.PATH
        return Match(2 * max(1, len(paths) - repeats) + 1 + (_STATED_ID if stated else 0), id)

    def _hints_at_a_header(self, title: str) -> bool:
        """Tell whether a text that names no fact is still likely a title: the mapping's, or a rating's or voltage's."""
        return key_of(title) in self.ignored or not words_of(title).isdisjoint(usual()["of_a_header"])

    def rank(self, name: str, sheet: Sheet) -> tuple[bool, bool, bool, int]:
        """Rank a worksheet by its header and its name. Those whose id is stated go by the mapping's titles in them."""
        matched = self._match(sheet.titles, Contents(sheet))
        id = matched.column_of("id")
        if id is not None and matched.headers[id][0].sureness >= Sureness.PATH:
            return True, True, True, sum(each[0].sureness == Sureness.MAPPED for each in matched.headers.values())
        return False, id is not None, place_among("sheets", name) is not None, len(matched.headers)

    def ignores(self, what: str, name: str) -> bool:
        """Tell whether the mapping ignores a row or a worksheet: as `worksheet South`, or by its name alone."""
        return key_of(f"{what} {name}") in self.ignored or key_of(name) in self.ignored

    def names_facts(self, titles: Sequence[str]) -> bool:
        """Tell whether any title may be of a fact, other than a name."""
        matched = self._match(titles)
        paths = {each[0].fact.path for each in matched.headers.values()}
        return bool(matched.doubts or paths - {"id", "name", f"{UNITS}.id"})

    def alike(self, titles: Sequence[str], others: Sequence[str]) -> bool:
        """Tell whether two headers are of one table: they share an id, and most of their titles of facts."""
        ids, facts = [], []
        for own in (titles, others):
            paths = {key_of(own[at]): each[0].fact.path for at, each in self._match(own).headers.items()}
            ids.append({key for key, path in paths.items() if path == "id"})
            facts.append({key for key, path in paths.items() if path not in ("id", "name")})
        shorter, longer = sorted((set(map(key_of, own)) - {""} for own in (titles, others)), key=len)
        to_match = min(map(len, facts)) if shorter <= longer else max(map(len, facts))
        return ids[0] == ids[1] and (facts[0] == facts[1] or 2 * len(facts[0] & facts[1]) > to_match)

    def _titles_of(self, sheet: Sheet) -> list[str]:
        """Give the titles by which a sheet's columns are matched.

        A title that is merged over two columns counts once. A mapping may name a column without the group above it.
        """
        titles = list(sheet.titles)
        whole, lower = list(map(key_of, titles)), list(map(key_of, sheet.lower))
        for at, key in enumerate(lower):
            named = {key, key_of(split_title(sheet.lower[at])[0])} & {*self.own, *self.ignored}
            if named and lower.count(key) == 1 and key not in whole and whole[at] not in {*self.own, *self.ignored}:
                titles[at] = sheet.lower[at]
        for at, title in enumerate(sheet.titles[:-1], 1):
            cells = sheet.columns[at]
            if sheet.titles[at] == title and ((cells == "") | (cells == sheet.columns[at - 1])).all():
                titles[at] = ""
                sheet.columns[at] = pl.Series([""], dtype=pl.Categorical).new_from_index(0, len(cells))
        return titles

    def of(self, sheet: Sheet) -> Matched:
        """Match a sheet's titles to facts. Refuse a fact that is given twice, and a wrong unit."""
        titles = self._titles_of(sheet)
        matched = self._match(titles, Contents(sheet))
        matched.ignored = {at for at, title in enumerate(titles) if key_of(title) in self.ignored}
        free = {at: title for at, title in enumerate(titles) if at not in matched.ignored and at not in matched.headers}
        matched.positions = sources_among(free, self.mapping.coordinates)
        matched.places = [at for at, title in free.items() if is_place(title)]
        if (address := matched.column_of("project.address")) is not None:
            matched.places.append(address)
        first, faults = dict[str, int](), []
        for at, (header, *_) in matched.headers.items():
            if header.sureness < Sureness.PATH:
                continue
            if (other := first.setdefault(header.fact.path, at)) != at:
                faults.append((at, f"gives {header.fact.path} again, after {sheet.place(other)}; keep one"))
            elif fault := _unit_fault(header, titles[at]):
                faults.append((at, fault))
        if faults:
            raise InputError(*(Problem(text, sheet.place(at), sheet.file, sheet.header_row) for at, text in faults))
        present = {key_of(title) for title in titles} | {key_of(split_title(title)[0]) for title in titles}
        absent = (title for title in (*self.mapping.columns, *self.mapping.coordinates) if key_of(title) not in present)
        sheet.notes += (f"The mapping names {quoted(title)}, but no column has that title." for title in absent)
        return matched

    def _match(self, titles: Sequence[str], contents: Contents = _ANY) -> Matched:
        """Match titles to facts: first those that are stated, then the ids, and then the usual titles."""
        open = {at: title for at, title in enumerate(titles) if title.strip() and key_of(title) not in self.ignored}
        matched = Matched({at: [header] for at, title in open.items() if (header := self._stated(title))})
        ids = [at for at, (header,) in matched.headers.items() if header.fact.path == "id"]
        for at in ids:
            repeated = at != ids[0] and key_of(titles[at]) == key_of(titles[ids[0]]) and key_of(titles[at]) in self.own
            if repeated or contents.is_blank(at):
                del matched.headers[at], open[at]
        self._identify(open, matched, contents)
        meanings = {at: meanings_of(title) for at, title in open.items() if at not in matched.headers}
        share_out(titles, meanings, matched, contents, self.words)
        matched.headers = dict(sorted(matched.headers.items()))
        return matched

    def _identify(self, titles: dict[int, str], matched: Matched, contents: Contents) -> None:
        """Find the columns that name the site and the transformer, where none is stated."""

        def unmatched_titles() -> dict[int, str]:
            return {at: title for at, title in titles.items() if at not in matched.headers}

        def take(path: str, at: int | None) -> None:
            """Give a fact to the column `at` this place, unless another has it already."""
            if at is not None and matched.column_of(path) is None:
                words = self.words.get(key_of(path), {})
                matched.headers[at] = [Header(table_facts()[path], "", words, Sureness.USUAL)]

        if (id := matched.column_of("id")) is None:
            take("id", id := id_column(unmatched_titles(), contents, matched.column_of("name")))
            matched.by_name = id is not None and place_among("sites", titles[id]) is None
        elif matched.headers[id][0].sureness == Sureness.PATH:
            for site in (best_of(group, unmatched_titles(), contents) for group in ("sites", "site_names")):
                if site is not None and contents.repeats(site):
                    why = f"the sites are named by {quoted(titles[id].strip())}"
                    matched.doubts[site] = Header(table_facts()["id"], sureness=Sureness.PERHAPS), why
        matched.by_name |= self.mapping.ids == "names"
        if id is not None:
            take(f"{UNITS}.id", best_of("assets", unmatched_titles(), _ANY))
        for group in ("names", "labels"):
            take("name", best_of(group, unmatched_titles(), _ANY))

    def _stated(self, title: str) -> Header | None:
        """Find the fact that the mapping gives a title, or whose path the title is."""
        target = self.own.get(key_of(title)) or self.own.get(key_of(split_title(title)[0]))
        if not target or not (header := self._named(target)):
            return self._named(title)
        # The title's own unit serves where the mapping gives none.
        bracketed = split_title(title)[1] if key_of(title) not in self.own else ""
        return header._replace(unit=header.unit or _unit_in(title, header) or bracketed, sureness=Sureness.MAPPED)

    def _named(self, title: str) -> Header | None:
        """Find the fact whose path a title is, with any unit in its brackets."""
        name, unit = split_title(title)
        fact = self.facts.get(key_of(name))
        return fact and Header(fact, unit, self.words.get(key_of(name), {}))

    def advice(self, title: str) -> str:
        """Say how to mend a title that maps to no fact."""
        name, paths = split_title(title)[0].strip(), [fact.path for fact in self.facts.values()]
        if "custom." in name.lower():
            return "no pack of yours declares it."
        if (head := fold(name).partition(".")[0]) in (*LISTS, "plan") and f"{head}." not in OF_A_ROW:
            return f"a row is a transformer, so give {head} in a base installation or in a folder of files."
        ending = [path for path in paths if key_of(path.rpartition(".")[2]) == key_of(name)]
        return suggestion(ending[0] if ending else name, paths) or "map it, or list it under ignore."


def _unit_in(title: str, header: Header) -> str:
    """Find the unit in a title. A bare word counts only if it suits the fact, since `Room W` is not in watts."""
    bracketed = split_title(title)[1]
    if own_unit(header.fact.kind) is not None and len(bracketed) > 1 and is_unit(bracketed):
        return bracketed
    return next((unit for _, unit in name_and_unit(title) if suits(unit, header.fact.kind)), "")


def _unit_fault(header: Header, title: str) -> str | None:
    """Say what is wrong with a column's unit, if it does not suit the fact or contradicts the title."""
    wanted = own_unit(header.fact.kind)
    if not header.unit or wanted is None:
        return None
    if not suits(header.unit, header.fact.kind):
        cause = "a unit of this fact, which" if is_unit(header.unit) else "a known unit; this fact"
        return f"{quoted(header.unit)} is not {cause} is {describe(parse_unit(wanted).dimension)}"
    own = _unit_in(title, header)  # a mapping may say which gallon a title means
    if own and not same_unit(own, header.unit) and not (own.lower().startswith("gal") and "gal" in header.unit.lower()):
        return f"its title says {own} and the mapping says {header.unit}; change the one that is wrong"
    return None
