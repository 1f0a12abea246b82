"""What each column that is not read may hold, by its title, its unit and its cells. Only a mapping accepts it."""

import re
from collections.abc import Container, Mapping
from typing import NamedTuple

import numpy as np
import polars as pl

from checker.fleet.intake.cells import Cells, distinct, is_bare, is_unknown, read_cells
from checker.installation.fields.kinds import Magnitude, Rating, Text, Words
from checker.reading.guesses import guesses_of, misspelt_path, told_by_cells, without_group
from checker.reading.headers import Matched
from checker.reading.sheet import Sheet
from checker.reading.titles import UNITS, Header, Sureness, meanings_of, measure_of, own_unit, table_facts
from checker.reading.words import words_of

_RATING, _VOLTAGE = f"{UNITS}.rating", f"{UNITS}.primary_voltage"
_MOST_TRIED = 200  # cells of a column
_MANY = 20  # so many transformers do not all have one rating
_GRID_VOLTS = 30_000  # from here up, a rating of a few hundred is in MVA


class Doubt(NamedTuple):
    """A column that is not read: what it may hold, and why that is not sure.

    It is `proposed` if its cells can be read so, with this decimal `mark`. It `matters` if it looks like the fact.
    """

    header: Header
    why: str
    matters: bool
    proposed: bool = False
    mark: str | None = None


def doubts_of(
    sheet: Sheet,
    matched: Matched,
    named: Mapping[int, tuple[Header, str]],
    settled: Container[int],
    read: Mapping[str, Cells],
    mark: str | None,
) -> dict[int, Doubt]:
    """Judge the columns that their titles have `named` as doubtful, and guess at the others that are not `settled`."""
    texts = {at: _some_of(column) for at, column in enumerate(sheet.columns) if at in named or at not in settled}
    titles = list(map(without_group, sheet.titles, sheet.lower or sheet.titles))
    judge, doubts = _Judge(mark, read), dict[int, Doubt]()
    for at, (header, why) in sorted(named.items(), key=lambda each: each[1][0].fact.path != _VOLTAGE):
        if at in matched.beside:
            doubts[at] = Doubt(header, why, matters=True)
        elif fitting := judge.fitting(header, texts[at]):
            doubts[at] = judge.proposal(fitting, why)
        else:
            doubts[at] = Doubt(header, why, header.fact.path not in read and _may_be(header, texts[at]))
    for at in (at for at in texts if at not in named):
        if re.search(r"\w\.\w", sheet.titles[at]) and (path := misspelt_path(sheet.titles[at])):
            doubts[at] = Doubt(Header(table_facts()[path]), "", matters=True)
        elif fitting := judge.by_words(titles[at], texts[at]):
            doubts[at] = judge.proposal(fitting, "its title has other words too")
    for at in [at for at in texts if at not in doubts or not doubts[at].matters]:
        if fitting := judge.by_cells(sheet.titles[at], texts[at]):
            doubts[at] = judge.proposal(fitting, "only its unit or its cells say so")
    return doubts


def without_rivals(sheet: Sheet, doubts: Mapping[int, Doubt], read: Mapping[str, int]) -> dict[int, Doubt]:
    """Leave one proposal for each fact, and none for a fact that is `read`, so that all can be accepted together.

    The first in `doubts` is the surest. The others stay in doubt.
    """
    first, kept = dict(read), dict(doubts)
    for at, doubt in doubts.items():
        path = doubt.header.fact.path
        if doubt.proposed and (other := first.setdefault(path, at)) != at:
            how = "read as" if path in read else "proposed for"
            why = f"{sheet.place(other)}, is {how} that; map one of the two, and list the other under ignore"
            kept[at] = doubt._replace(why=why, proposed=False)
    return kept


def _may_be(header: Header, texts: pl.Series) -> bool:
    """Tell whether cells that cannot be read as a fact may still be meant as it. A quantity needs some figure."""
    if isinstance(header.fact.kind, Magnitude) and header.sureness == Sureness.LIKELY:
        return texts.str.contains(r"\d").any()
    return header.sureness >= Sureness.PERHAPS


def _some_of(column: pl.Series) -> pl.Series:
    """Pick some of the cells that say something, from the whole length of a column."""
    texts = column.filter(column != "")
    places, own = distinct(texts.gather_every(len(texts) // (10 * _MOST_TRIED) + 1), numeric=True)
    texts = own.gather(places).filter(~is_unknown(own).gather(places))
    return texts.gather_every(len(texts) // _MOST_TRIED + 1)


class _Judge:
    """Tries cells as a fact's. The table's voltages, read or proposed, help to tell kVA from MVA."""

    def __init__(self, mark: str | None, read: Mapping[str, Cells]) -> None:
        self.mark, self.read, self.known = mark, set(read), set(read)
        voltages = read.get(_VOLTAGE)
        self.volts = _median(voltages.values[""][voltages.places]) if voltages else np.nan

    def proposal(self, header: Header, why: str) -> Doubt:
        """Propose a column as a fact, which is then known."""
        self.known.add(header.fact.path)
        return Doubt(header, why, matters=True, proposed=True, mark=self.mark)

    def by_words(self, title: str, texts: pl.Series) -> Header | None:
        """Find a fact that some of a title's words name, and that its cells fit.

        Bare numbers, or yes and no, fit too many: they need a title that is surely the fact's, or a unit.
        """
        for header in guesses_of(title):
            if header.fact.path == _VOLTAGE and _VOLTAGE in self.read and "voltage" not in words_of(title):
                continue
            plain = header.sureness >= Sureness.USUAL or header.unit or header.words or header.fact.path == _VOLTAGE
            plain = plain or (header.sureness == Sureness.LIKELY and bool(meanings_of(title)))
            if (plain or _speak_for_themselves(header, texts)) and (fitting := self.fitting(header, texts)):
                return fitting
        return None

    def by_cells(self, title: str, texts: pl.Series) -> Header | None:
        """Find a fact that a column's unit or cells show, best one that is not yet known. A site has many voltages."""
        for header in sorted(told_by_cells(title), key=lambda header: header.fact.path in self.known):
            if header.fact.path == _VOLTAGE and _VOLTAGE in self.known:
                continue
            if (header.unit or _speak_for_themselves(header, texts)) and (fitting := self.fitting(header, texts)):
                return fitting
        return None

    def fitting(self, header: Header, texts: pl.Series) -> Header | None:
        """Give a header with the likeliest unit for its bare numbers, if most cells can then be read as its fact.

        The first column of voltages that fits is remembered, to tell kVA from MVA.
        """
        kind = measure_of(header.fact.kind)
        if isinstance(kind, Text):
            return None
        if isinstance(kind, Magnitude | Rating) and not header.unit and (bare := is_bare(texts, kind)).any():
            if (
                header.fact.path == _RATING
                and len(texts) > _MANY
                and texts.n_unique() == 1
                and header.sureness < Sureness.USUAL
            ):
                return None
            header = header._replace(unit=self._likeliest_unit(header, texts.filter(bare)))
        read = read_cells(np.arange(len(texts)), texts, header, self.mark)
        given = read.cells.places[read.cells.places > 0]
        if 2 * np.count_nonzero(~np.isin(given, list(read.faults))) <= len(given):
            return None
        if header.fact.path == _VOLTAGE and np.isnan(self.volts):
            self.volts = _median(read.cells.values[""])
        return header

    def _likeliest_unit(self, header: Header, texts: pl.Series) -> str:
        """Guess the unit of bare numbers from their size."""
        figures = texts.str.replace(r"([1-9]),(\d{3})\b", "${1}${2}").str.replace(",", ".")
        figures = figures.str.extract(r"(?:\d+ ?x ?)?(\d+\.?\d*)").cast(pl.Float64, strict=False)
        sizes = figures.filter(figures > 0).to_numpy()
        middle = _median(sizes)
        if header.fact.path == _VOLTAGE:
            return "V" if middle >= 1000 else "kV"
        if header.fact.path == _RATING:
            small = sizes.min(initial=np.inf) < 1 or middle < 5 or (self.volts >= _GRID_VOLTS and middle < 300)
            return "MVA" if small else "kVA"
        if isinstance(header.fact.kind, Rating):
            return "h" if middle <= 8 else "min"
        return own_unit(header.fact.kind) or ""


def _speak_for_themselves(header: Header, texts: pl.Series) -> bool:
    """Tell whether most cells carry a unit or a word of their own, so that to fit a fact means something."""
    kind = measure_of(header.fact.kind)
    if isinstance(kind, Words):
        return 2 * texts.str.contains(r"(?i)^(none|other|yes|no|\P{L}*|..?)$").sum() < len(texts)
    if not isinstance(kind, Magnitude | Rating):
        return False
    return 2 * (texts.str.contains(r"\d") & ~is_bare(texts, kind)).sum() > len(texts)


def _median(values: np.ndarray) -> float:
    """The median of the values that are known; NaN if none is."""
    known = values[~np.isnan(values)]
    return float(np.median(known)) if len(known) else np.nan
