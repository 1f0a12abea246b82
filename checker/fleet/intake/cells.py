"""A column of cells, read by the model's own kinds. Each distinct text is read once."""

import re
from collections.abc import Iterator, Set
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np
import polars as pl

from checker.errors import quoted
from checker.installation.columns import Array, Column, encode
from checker.installation.fields.kinds import UNKNOWN_WORDS, Flag, Kind, Magnitude, Number, Rating, Text, Words, fold
from checker.installation.fields.plausible import range_of
from checker.installation.fields.separators import DOUBTFUL, settle
from checker.installation.paths.facts import Fact
from checker.quantities.notation import BARE, units_in
from checker.quantities.ratings import CRITERIA
from checker.quantities.units import Quantity, parse_unit
from checker.reading.sheet import EXACT, UNCALCULATED
from checker.reading.titles import UNITS, Header, measure_of, same_unit

_UNKNOWN = sorted({*UNKNOWN_WORDS, "#n/a", "na", "n.a.", "null", "nan", "-", "--", "–", "—"})
ERROR = r"^(#[A-Z/0_]+[!?]|#{3,}|Err:\d+)$"  # as a spreadsheet shows one
_THREE_CRITERIA = r"^[\d\s-]+/[\d\s-]+/[\d\s-]+$"
_DECIMAL = r"^([0-9]{1,15})(?:\.([0-9]{1,20})|,([0-9]{1,2}))? ?([A-Za-z%°].{0,30})?$"
_THREE_AFTER = r"((?:^|[^\d.,])[1-9]\d{{0,2}})[{}](\d{{3}})($|[^\d.,])"  # 1,500 or 1.500, which could be either
_ONE_BY_ONE = 200  # of such texts in a column; past that, those that agree with the table are settled at once
_SERIAL = r"(?i)^4[0-7]\d{3} kV$"  # the numbers of recent days
_SERIAL_FIX = "if a spreadsheet made a date of a pair such as 22/11, type it again as text; or else check its unit"
_MONTH = "(jan|feb|m[aä]r|mrz|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz])[a-z]*"
_FULL_DATE = r"(\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.](19|20)\d\d)([ t].*)?"
_DATE = re.compile(
    rf"{_FULL_DATE}|\d\d?:\d\d(:\d\d)?( [ap]m)?"
    rf"|(\d\d?[-. /]+)?{_MONTH}([-. /,]+\d+){{0,2}}"
    r"|(0?[1-9]|1[0-2])/(0?[1-9]|[12]\d|3[01])/\d\d|([12]\d|3[01])/(0?[1-9]|1[0-2])/\d\d"
)


class Cells(NamedTuple):
    """A column's cells, with each distinct text held once.

    `places` gives each row's place in `texts`, and in each of `values`. Place 0 is unknown.

    The texts are as an installation file would give them. The values are as the evaluator takes them, by criterion.
    """

    places: Array
    texts: pl.Series
    values: dict[str, Array]

    def take(self, rows: Array) -> "Cells":
        """Keep only these rows. A long list of texts is cut to those that they use."""
        index = self.places[rows]
        if len(self.texts) < 1000:
            return self._replace(places=index)
        used, index = np.unique(np.append(index, 0), return_inverse=True)
        return Cells(index[:-1], self.texts.gather(used), {key: each[used] for key, each in self.values.items()})

    def text(self, row: int) -> Any:
        """Give a row's text, or None if it is unknown."""
        return self.texts[int(self.places[row])]


class Read(NamedTuple):
    """A column's cells. By their place: the texts at fault, those whose reading is worth naming, the unlikely ones,
    and the ratings that stand for several units, each with the count and the rating of every group of like ones.
    """

    cells: Cells
    faults: dict[int, str]
    remarks: dict[int, str]
    unlikely: dict[int, str]
    groups: dict[int, list[tuple[int, str]]]


def distinct(column: pl.Series, numeric: bool = False) -> tuple[Array, pl.Series]:
    """Give each row's place among a column's distinct texts, and those texts without a spreadsheet's wrapping."""
    unique = column.unique(maintain_order=True)
    codes = unique.to_physical().to_numpy()
    places = np.zeros(int(codes.max(initial=0)) + 1, dtype=np.min_scalar_type(len(codes) + 1))
    places[codes] = np.arange(len(codes))
    texts = unique.cast(pl.String).str.replace_all("[\u200b\u200e\u200f\u2060\ufeff]", "").str.strip_chars()
    texts = texts.str.replace(EXACT, "0" if numeric else "", literal=True)
    texts = texts.str.replace(r"""^(?:="(.*)"|'([-=+@].*)|“(.*)”)$""", "${1}${2}${3}")
    return places[column.to_physical().to_numpy()], texts


def is_unknown(texts: pl.Series) -> pl.Series:
    """Mark the texts that are blank, or that say that the value is not known."""
    return texts.str.to_lowercase().is_in(_UNKNOWN)


def evidence(texts: pl.Series) -> pl.Series:
    """Pick a few of a column's texts, among which are any that show which mark it uses for decimals."""
    marked = texts.filter(texts.str.contains("[.,]"))
    shapes = marked.str.replace_all("[1-9]", "9").str.replace_all(r"\B0", "9").str.replace_all(r"9{5,}", "9999")
    return marked.gather(shapes.arg_unique().head(100))


def with_unit(texts: pl.Series, header: Header) -> pl.Series:
    """Add the title's unit to each text that is a bare number."""
    kind = measure_of(header.fact.kind)
    if header.unit and isinstance(kind, Magnitude | Rating):
        return _where(is_bare(texts, kind), texts + f" {header.unit}", texts)
    return texts


def is_bare(texts: pl.Series, kind: Kind) -> pl.Series:
    """Mark the texts that are only numbers, as `8/12` or `2 x 8`, and so take the unit of their title."""
    bare = texts.str.contains(BARE) & ~texts.str.contains(f"(?i)^(?:{_FULL_DATE})$")
    return bare & ~texts.str.contains(_THREE_CRITERIA) if isinstance(kind, Rating) else bare


def read_cells(index: Array, texts: pl.Series, header: Header, mark: str | None = None, stated: bool = False) -> Read:
    """Read a column's distinct texts as its fact's values, and find those that are wrong or unlikely.

    `mark` is the table's own for decimals, where that is known; the owner may have `stated` it.
    """
    fact, kind = header.fact, measure_of(header.fact.kind)
    texts = pl.concat([pl.Series([None], dtype=pl.String), texts.rename("")])
    if header.words:
        texts = pl.Series([text and header.words.get(fold(text), text) for text in texts], dtype=pl.String)
    blanks = [""] if fact.path == "id" else _UNKNOWN
    texts = with_unit(_where(texts.str.to_lowercase().is_in(blanks), None, texts), header)
    doubts, remarks, unlikely, groups = dict[int, str](), dict[int, str](), {}, {}
    if isinstance(kind, Magnitude | Number):
        texts = _settled(fact.path, kind, texts, mark, stated, doubts, remarks)
    if isinstance(kind, Magnitude):
        doubts |= _one_or_two(texts)
    values, faults = values_of(fact, texts)
    faults |= doubts
    if isinstance(kind, Magnitude | Number):
        limits, numbers = range_of(fact.path, kind), values[""]
        faults |= {at: limits.fault(texts[at]) for at in np.flatnonzero(limits.impossible(numbers)).tolist()}
        odd = np.flatnonzero(limits.unlikely(numbers)).tolist()
        unlikely = {at: limits.remark(text) for at, text in zip(odd, texts.gather(odd), strict=True)}
    for at in texts.str.contains(_SERIAL).arg_true() if getattr(kind, "unit", "") == "kV" else ():
        faults[at] = f"{quoted(texts[at])} is not possible; {_SERIAL_FIX}"
    for at in list(faults) if fact.path == f"{UNITS}.rating" else ():
        if at not in doubts and (units := units_in(texts[at]))[0][0] is not None:
            groups[at] = [(count or 0, text) for count, text in units]
            del faults[at]
    faults |= _formula_faults(texts)
    places = np.where(texts.is_null().to_numpy(), 0, np.arange(len(texts))).astype(index.dtype)
    remarks |= {} if isinstance(kind, Text) else _remarks(header, texts, faults.keys() | groups.keys())
    return Read(Cells(places[1:][index], texts, values), faults, remarks, unlikely, groups)


def _formula_faults(texts: pl.Series) -> dict[int, str]:
    """Find the cells that hold a spreadsheet's error, or a formula that has no value yet."""
    return {
        at: "is a formula that has not been calculated; open the workbook, recalculate it and save it"
        if texts[at] == UNCALCULATED
        else f"{quoted(texts[at])} is a spreadsheet's error; mend the formula, or type the value"
        for at in texts.str.contains(ERROR).arg_true()
    }


def _one_or_two(texts: pl.Series) -> dict[int, str]:
    """Find the quantities such as `315 500 kVA`, which are as likely to be two as one with its thousands spaced."""
    spaced = texts.str.contains(r"^[1-9]\d\d \d{3} ?\pL") & ~texts.str.contains(" 000", literal=True)
    return {
        at: f"{quoted(texts[at])} may be two numbers; write {texts[at].replace(' ', '', 1)} if it is one"
        for at in spaced.arg_true()
    }


def _settled(
    path: str,
    kind: Magnitude | Number,
    texts: pl.Series,
    mark: str | None,
    stated: bool,
    faults: dict[int, str],
    remarks: dict[int, str],
) -> pl.Series:
    """Respell each number such as 1,500 or 1.500 so that it has one meaning. Fill in `faults` and `remarks`."""
    places = texts.str.contains(DOUBTFUL).arg_true()
    texts = texts.clone()
    if mark and (stated or len(places) > _ONE_BY_ONE):
        spelt = texts.gather(places).str.replace_all(_THREE_AFTER.format("." if mark == "," else ","), "${1}${2}${3}")
        spelt = spelt.str.replace_all(_THREE_AFTER.format(mark), "${1}.${2}0${3}")
        numbers = _plain_numbers(kind, spelt)
        usual = pl.Series(stated | ~(np.isnan(numbers) | range_of(path, kind).unlikely(numbers)))
        texts.scatter(places.filter(usual), spelt.filter(usual))
        places = places.filter(~usual)
    settled = []
    for at, text in zip(places, texts.gather(places), strict=True):
        try:
            text, remark = settle(path, kind, text, mark)
            remarks |= {at: remark} if remark else {}
        except ValueError as error:
            faults[at] = f"{error}, or give `decimal` in a mapping"
        settled.append(text)
    return texts.scatter(places, pl.Series(settled, dtype=pl.String))


def _remarks(header: Header, texts: pl.Series, unread: Set[int]) -> dict[int, str]:
    """Find the readings that are worth naming. Quantities that differ only in their figures share a remark."""
    kind, remarks = measure_of(header.fact.kind), dict[int, str]()
    shape = texts if isinstance(kind, Rating) else texts.str.replace_all(r"[\d.,]+", "")
    shapes = pl.DataFrame({"shape": shape}).with_row_index().drop_nulls()
    shapes = shapes.filter(~pl.col("index").is_in(list(unread)))
    for places in shapes.group_by("shape", maintain_order=True).agg("index")["index"]:
        text = texts[places[0]]
        remark, value = kind.remark(text), kind.read(text)
        own_unit = value.unit if isinstance(value, Quantity) else None
        if not remark and own_unit and header.unit and not same_unit(own_unit, header.unit):
            remark = f"{quoted(text)} is read in its own unit, not in {header.unit}"
        remarks |= dict.fromkeys(places, remark) if remark else {}
    return remarks


def _where(test: pl.Series, yes: pl.Series | None, no: pl.Series) -> pl.Series:
    """Take `yes` where the test holds, and `no` elsewhere."""
    return pl.select(pl.when(test).then(yes).otherwise(no)).to_series()


def values_of(fact: Fact, texts: pl.Series) -> tuple[dict[str, Array], dict[int, str]]:
    """Read texts as a fact's values, by criterion, and give the faults of those that mean nothing."""
    kind = measure_of(fact.kind)
    numbers, unread = np.full(len(texts), np.nan), texts.is_not_null().to_numpy()
    if isinstance(kind, Text):
        numbers = texts.rank("dense").cast(pl.Float64).to_numpy(writable=True)
        unread = (texts.str.len_chars() > 1000).fill_null(False).to_numpy()  # only a long one can be at fault
    elif type(kind) is Magnitude or type(kind) is Number:
        numbers = _plain_numbers(kind, texts)
        unread = unread & np.isnan(numbers)
    faults: dict[int, str] = {}
    places = np.flatnonzero(unread)
    read = list(_read(fact._replace(kind=kind), places, texts.gather(places), faults))
    categorical = isinstance(kind, Words | Flag | Rating)
    if not (categorical or all(isinstance(value, Quantity | float | int | None) for value in read)):
        seen: dict[str, int] = {}
        numbers[places] = [-seen.setdefault(repr(value), len(seen) + 1) for value in read]
        return {"": numbers}, faults
    values = {}
    for criterion in CRITERIA if isinstance(kind, Rating) else ("",):
        column = Column(fact, criterion)
        known = np.repeat(encode(column, [None]), len(texts)) if categorical else numbers
        known[places] = encode(column, read)
        values[criterion] = known
    return values, faults


def _read(fact: Fact, places: Array, texts: pl.Series, faults: dict[int, str]) -> Iterator[Any]:
    """Read texts one at a time, as a file's values are read. Add to `faults` why any cannot be."""
    for place, text in zip(places.tolist(), texts, strict=True):
        value = None
        try:
            value = fact.kind.read(text)
        except ValueError as error:
            faults[place] = str(error)
        if (place in faults or isinstance(fact.kind, Rating | Magnitude)) and _DATE.fullmatch(text[:60].lower()):
            faults[place] = (
                f"{quoted(text)} is a date or a time of day, which a spreadsheet may have made of what was typed; "
                "format the column as text and type it again"
            )
        yield value


def _plain_numbers(kind: Magnitude | Number, texts: pl.Series) -> Array:
    """Read plain decimals that are in range at once, to the very float that the kind gives. NaN for all else."""
    parts = texts.str.extract_groups(_DECIMAL).struct.unnest()
    whole, point, comma, units = (part.fill_null("") for part in parts)
    factors, own = {}, getattr(kind, "unit", "")
    for unit in units.unique():
        with suppress(ValueError):
            wanted, found = parse_unit(own), parse_unit(unit)
            if found.dimension == wanted.dimension and (isinstance(kind, Magnitude) if unit else own != "ppm"):
                factors[unit] = found.factor.as_integer_ratio()
    numbers = np.full(len(texts), np.nan)
    for unit, (top, bottom) in factors.items():
        at = ((units == unit) & (whole != "")).arg_true()
        decimals = (point + comma).gather(at)
        pairs = zip((whole.gather(at) + decimals).to_list(), decimals.str.len_bytes().to_list(), strict=True)
        numbers[at.to_numpy()] = [int(digits) * top / (bottom * 10**places) for digits, places in pairs]
    allowed = (kind.least <= numbers) & (numbers <= kind.most)
    if isinstance(kind, Magnitude):
        return np.where(allowed & ((numbers != 0) | (not kind.nonzero)), numbers, np.nan)
    return np.where(allowed & ((point + comma == "").to_numpy() | (not kind.whole)), numbers, np.nan)
