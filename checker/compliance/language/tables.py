"""Look-up and interpolation tables, as nodes."""

from itertools import pairwise
from typing import Annotated, Any, Literal

from pydantic import Field

from checker.compliance.language.comparisons import bare, one_of
from checker.compliance.language.compiler import Scope, compile_expression
from checker.compliance.language.grids import MAX_ROWS, Grid
from checker.compliance.language.nodes import WORD, Node, compared, dimension, either, joined
from checker.compliance.language.syntax import RuleError
from checker.errors import quoted
from checker.installation.fields.kinds import Flag
from checker.installation.fields.section import Name
from checker.storage.models import Strict


class TableFormat(Strict):
    """A table as it is written in a pack."""

    rows: dict[str, Any] = Field({}, description="Keys and cells; nested once more for each further key.")
    grid: str = Field("", description="In place of `rows`: lines of cells between | marks.", max_length=20_000)
    strict: Annotated[bool | None, Flag()] = Field(None, description="Refuse a grid's row that can never apply.")
    between: Literal["step", "interpolate"] = Field("step", description="How a number between keys is read.")
    outside: Literal["unknown", "hold"] = Field("unknown", description="How one outside the keys is read.")
    says: Name | None = Field(None, description="Its phrase in findings.")


def look_up(table: TableFormat, column: str, keys: list[Node], scope: Scope) -> Node:
    """Build the look-up of a table at the keys. Rows nest one level for each key; a cell is any expression."""
    if table.grid or column:
        grid = Grid(table.grid)
        if column == "names" and column not in grid.columns and len(keys) == 1:
            return grid.naming(keys[0])
        return grid.column(column, keys, scope.governing, bool(table.strict))

    def cell(rows: Any, keys: list[Node]) -> Node:
        """Build the look-up of these rows at these keys, one level at a time."""
        if isinstance(rows, dict) != bool(keys):
            raise RuleError("the table must be given one key for each level of its rows")
        if not keys:
            return compile_expression(rows, scope)
        if not 0 < len(rows) <= MAX_ROWS:
            raise RuleError(f"a table holds from 1 to {MAX_ROWS} rows at each level")
        values = [cell(row, keys[1:]) for row in rows.values()]
        if keys[0].type == WORD:
            return _by_word(keys[0], list(rows), values)
        return _by_number(table, keys[0], [compile_expression(knot, scope) for knot in rows], values)

    return cell(table.rows, keys)


def _no_figure(values: list[Node]) -> Node:
    """Build the value of a look-up that finds no row. It could be anything."""
    return Node("constant", dimension(*values))


def _by_word(key: Node, rows: list[str], values: list[Node]) -> Node:
    """Build the choice among rows whose keys are words."""
    tests = [one_of(key, row.split(",")) for row in rows]
    words = [word for test in tests for word in test.data]
    if twice := [word for word in words if words.count(word) > 1]:
        raise RuleError(f"the table has two rows for {quoted(twice[0])}")
    node = _no_figure(values)
    if len(words) == len(bare(key).data.fact.kind.words):
        node, tests = values[-1], tests[:-1]
    for test, value in zip(tests, values, strict=False):
        node = either(test, value, node)
    return node


def _by_number(table: TableFormat, key: Node, knots: list[Node], values: list[Node]) -> Node:
    """Build the choice among rows whose keys are figures, by steps or by interpolation."""
    dimension(key, *knots)
    if any(k.op != "constant" for k in knots) or any(a.data.value >= b.data.value for a, b in pairwise(knots)):
        raise RuleError("a table's keys must be figures in rising order")
    if table.between == "interpolate":
        node = Node("interpolate", dimension(*values), key, *values, data=tuple(k.data.value for k in knots))
        inside = joined("and", compared(">=", key, knots[0]), compared("<=", key, knots[-1]))
    else:
        node, inside = values[0], compared(">=", key, knots[0])
        for knot, value in zip(knots[1:], values[1:], strict=True):
            node = either(compared(">=", key, knot), value, node)
    return node if table.outside == "hold" else either(inside, node, _no_figure(values))
