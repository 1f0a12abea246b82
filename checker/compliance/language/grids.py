"""Tables typed as they are printed: a row for each liquid and band, and a column for each case. A cell may be blank."""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from checker.compliance.language.bands import Band, Point, band_of
from checker.compliance.language.comparisons import bare, one_of
from checker.compliance.language.nodes import CONDITION, FALSE, TRUE, WORD, Label, Node, compared, constant, either
from checker.compliance.language.syntax import Pair, RuleError
from checker.errors import choose_from, quoted
from checker.quantities.notation import parse_notation
from checker.quantities.units import Quantity, parse_quantity, parse_unit

MAX_ROWS = 50

_HEAD = r"(.+?) *\((.+)\)"
_NO_REQUIREMENT = "no requirement"
_COLUMN = rf"(?i){_HEAD}( *: *{_NO_REQUIREMENT})?"
_BLANK = ("", "-", "\u2013", "\u2014", "n/a")
_FEW_MINUTES = 10
_STRICTER = "the stricter figure of two rows, since the value lies between them or in both"


class _Column(NamedTuple):
    place: int
    unit: str
    asks_nothing: bool


class _Row(NamedTuple):
    number: int
    keys: list[str]
    figure: Quantity | None


class Grid:
    """A grid's heading and its lines of cells. `columns` are those that hold figures, by the names that rules use."""

    def __init__(self, text: str) -> None:
        typed = [[cell.strip() for cell in line.split("|")] for line in text.splitlines() if line.strip(" -|")]
        self.head, self.lines = typed[0] if typed else [], typed[1:]
        self.columns = {
            re.sub(r"\W+", "_", match[1].lower()): _Column(place, match[2], bool(match[3]))
            for place, cell in enumerate(self.head)
            if (match := re.fullmatch(_COLUMN, cell))
        }

    def column(self, name: str, keys: list[Node], governing: Callable[[Pair], Quantity], strict: bool) -> Node:
        """Build the look-up of one column. The keys are any words, and then at most one number.

        If `strict`, a figure that could never apply is refused.
        """
        if name not in self.columns:
            fix = choose_from(name, self.columns)
            raise RuleError(f"the grid has no column {quoted(name)} with a unit in brackets; {fix}")
        if len(self.head) - len(self.columns) != len(keys) or any(key.type != WORD for key in keys[:-1]):
            raise RuleError(f"the grid must start with {len(keys)} columns that have no unit, and have no others")
        if len(self.lines) > MAX_ROWS:
            raise RuleError(f"the grid has more than {MAX_ROWS} rows, which is the limit")
        column = self.columns[name]
        heading, rows = self.head[column.place], list(self._rows(column, len(keys), governing))
        choice = _Choice(Node("constant", parse_unit(column.unit).dimension))
        node = choice.among(rows, keys)
        if column.asks_nothing:
            if typed := [row for row in rows if row.figure and math.isfinite(row.figure.value)]:
                raise RuleError(f"row {typed[0].number} has a figure under {quoted(heading)}; correct one of them")
            return _strictest([_figure(_NO_REQUIREMENT, column.unit, heading, governing)], choice.blank)
        if strict:
            _refuse_idle_rows(rows, keys, choice, heading)
        return node

    def naming(self, key: Node) -> Node:
        """Build the test that a row with figures names the key's word in its first cell. `any` names none."""
        count = len(self.head) - len(self.columns)
        lines = (cells for cells in self.lines if any(cell.lower() not in _BLANK for cell in cells[count:]))
        words = [word for cells in lines if cells[0].lower() not in ("", "any") for word in cells[0].split(",")]
        return one_of(key, words) if words else FALSE

    def _rows(self, column: _Column, keys: int, governing: Callable[[Pair], Quantity]) -> Iterator[_Row]:
        """Read each row's keys, with its figure in one column. A row that is not filled in is passed over."""
        width = len(self.head)
        for number, cells in enumerate(self.lines, 1):
            if len(cells) != width:
                raise RuleError(f"row {number} has {len(cells)} cells where the heading has {width}; count its | marks")
            figure = _figure(cells[column.place], column.unit, f"row {number}, {self.head[column.place]}", governing)
            if all(cells[:keys]):
                yield _Row(number, cells[:keys], figure)
            elif figure:
                raise RuleError(f"row {number} has figures but a blank key; fill it in, or write `any`")


def _figure(text: str, unit: str, where: str, governing: Callable[[Pair], Quantity]) -> Quantity | None:
    """Read a cell; None if it is blank. It may give its limit in two units, as `1.0 (3 ft 6 in)`.

    "No requirement" is lower than any figure, so every value meets it, stated or not, and any other row is stricter.
    """
    if text.lower() in _BLANK:
        return None
    if text.lower() == _NO_REQUIREMENT:
        return Quantity(-math.inf, parse_unit(unit).dimension, _NO_REQUIREMENT, unit)
    try:
        parts = pair.groups() if (pair := re.fullmatch(_HEAD, text)) else (text,)
        first, *twin = (part if re.search("[A-Za-z]", part) else f"{part} {unit}" for part in parts)
        figure = parse_quantity(first)
        if twin:
            figure = governing(Pair(figure, parse_notation(twin[0], figure.dimension)))
    except ValueError as error:
        raise RuleError(f"{where}: {error}") from error
    if figure.dimension != parse_unit(unit).dimension or figure.value < 0:
        raise RuleError(f"{where}: {quoted(text)} is not a figure in {unit}; correct it, or leave the cell blank")
    if unit == "min" and re.fullmatch(r"[\d.,]+", text) and 0 < figure.value < 60 * _FEW_MINUTES:
        raise RuleError(f"{where}: {quoted(text)} looks like hours; write {text} h, or {text} min if that is meant")
    return figure


class _Choice:
    """Builds the choice among rows. `blank` is the value where no row gives a figure.

    It notes the numbers of the rows whose figure is `taken` in some case, and for others a row that `overrules` them.
    """

    def __init__(self, blank: Node) -> None:
        self.blank = blank
        self.taken: set[int] = set()
        self.overrules: dict[int, int] = {}

    def among(self, rows: Sequence[_Row], keys: list[Node]) -> Node:
        """Build the choice one key at a time."""
        if not keys:
            return self._of_matching(rows)
        if keys[0].type != WORD:
            return self._by_band(keys[0], rows)
        own, groups = [_words(row, keys[0]) for row in rows], dict[tuple[int, ...], list[str]]()
        for word in bare(keys[0]).data.fact.kind.words:
            groups.setdefault(tuple(at for at, each in enumerate(own) if word in each), []).append(word)
        node = None
        for places, alike in groups.items():
            figure = self.among([rows[at]._replace(keys=rows[at].keys[1:]) for at in places], keys[1:])
            node = either(one_of(keys[0], alike), figure, node) if node else figure
        return node or self.blank

    def _of_matching(self, rows: Sequence[_Row]) -> Node:
        """Take the figure of the rows that match one case."""
        if rows:
            strictest = max(rows, key=lambda row: row.figure.value if row.figure else math.inf)
            self.taken |= {row.number for row in rows if row.figure == strictest.figure}
            self.overrules |= {row.number: strictest.number for row in rows}
        return _strictest([row.figure for row in rows], self.blank)

    def _by_band(self, key: Node, rows: Sequence[_Row]) -> Node:
        """Build the choice by the band that a number lies in.

        A value in two bands, or between two, takes the larger figure. One outside them all has none.
        """
        bands = [_band(row, key) for row in rows]
        edges = {edge.value: edge for band in bands for edge in band.edges}
        points = [(-math.inf, 1), *((value, side) for value in sorted(edges) for side in (0, 1))]
        figures = {point: self._of_matching([rows[at] for at in _covering(point, bands)]) for point in points}
        node = figures[points[0]]
        for (_, before), (point, figure) in pairwise(figures.items()):
            if (figure.key, figure.op) != (before.key, before.op):
                node = either(compared(">" if point[1] else ">=", key, constant(edges[point[0]])), figure, node)
        return node


def _covering(point: Point, bands: Sequence[Band]) -> list[int]:
    """Find the places of the bands that hold a point, or else of those on each side of it."""
    inside = [at for at, band in enumerate(bands) if band.start <= point <= band.stop]
    below, above = [b.stop for b in bands if b.stop < point], [b.start for b in bands if b.start > point]
    if inside or not (below and above):
        return inside
    return [at for at, band in enumerate(bands) if band.stop == max(below) or band.start == min(above)]


def _words(row: _Row, key: Node) -> Sequence[str]:
    """Read the words that a row's first key names."""
    words: Sequence[str] = bare(key).data.fact.kind.words
    return words if row.keys[0].lower() == "any" else one_of(key, row.keys[0].split(",")).data


def _band(row: _Row, key: Node) -> Band:
    """Read the band that is a row's last key."""
    try:
        return band_of(row.keys[-1], key.type)
    except ValueError as error:
        raise RuleError(f"row {row.number}: {error}") from error


def _strictest(figures: Sequence[Quantity | None], blank: Node) -> Node:
    """Take the largest figure of the rows that match. If any of them is blank, so is the result."""
    if not figures or None in figures:
        return blank
    node = constant(max(filter(None, figures), key=lambda figure: figure.value))
    if len(set(figures)) == 1:
        return node
    return Node("term", node.type, node, data=Label("stricter row", _STRICTER, node.data.unit, table=True))


def _refuse_idle_rows(rows: Sequence[_Row], keys: list[Node], choice: _Choice, heading: str) -> None:
    """Refuse a figure that could never apply: another row overrules it in every case, or its keys fit no unit."""
    for row in rows:
        if row.figure and row.number not in choice.taken:
            raise RuleError(
                f"row {row.number} can never apply under {quoted(heading)}, since row {choice.overrules[row.number]} "
                "covers the same case with a larger figure or a blank; give each case one row"
            )
        if row.figure and _is_dry_with_liquid(row, keys):
            raise RuleError(f"row {row.number} can never apply, since a dry unit holds no liquid; write `any` for it")


def _is_dry_with_liquid(row: _Row, keys: list[Node]) -> bool:
    """Whether a row is for dry units, and yet its band starts above no liquid at all."""
    paths = [key.data.fact.path for key in map(bare, keys) if key.op == "column"]
    if paths != ["transformers.insulation", "transformers.liquid_volume"]:
        return False
    return list(_words(row, keys[0])) == ["dry"] and _band(row, keys[1]).start > (0, 0)


def filled(node: Node) -> Node:
    """Build the condition that a look-up in a table finds a figure."""

    def where(node: Node) -> Node:
        """Build the condition under which this branch of the look-up ends in a figure."""
        node = bare(node)
        if node.op != "if":
            return FALSE if node.op == "constant" and node.data is None else TRUE
        yes, no = map(where, node.args[1:])
        return yes if yes is no else either(node.args[0], yes, no)

    return Node("term", CONDITION, where(node), data=Label("filled", "a figure in the table", table=True))


def is_about_tables(node: Node) -> bool:
    """Whether an expression only reads what tables hold, as `filled(...)` does. No design can provide that."""
    if node.op == "constant" or (node.op == "term" and node.data.table):
        return True
    parts = node.args[1:] if node.op == "if" and node.type != CONDITION else node.inputs
    return bool(parts) and all(map(is_about_tables, parts))
