"""The text of an expression as a syntax tree.

Literals (`3 h`, `-/120/30`, `[water spray, co2]`) are lifted out first; what is left has Python's grammar,
so the standard parser reads it. Nothing is ever executed.
"""

import ast
import re
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from checker.errors import quoted
from checker.quantities.numbers import tidy
from checker.quantities.ratings import FireRating, parse_rating
from checker.quantities.units import Quantity, parse_quantity

MAX_LENGTH = 2000
MAX_NESTING = 20

_KEYWORD = r"(?:and|or|not|if|else|where|is)\b"
_UNIT_NAME = r"(?:%|°|[A-Za-z]+[23]?)(?![\w.])"
_UNIT = rf"(?!{_KEYWORD}|in ?\[)/?{_UNIT_NAME}(?:/{_UNIT_NAME})*"
_FIGURE = rf"(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?(?:(?: |-(?=[hm]))?{_UNIT})?"
_TOKEN = re.compile(
    rf"""
    (?P<word>"[^"]*"|'[^']*')
    |\[(?P<words>[^][]*)\]
    |(?<![\w.])(?P<rating>(?:-|\d+)/(?:-|\d+)/(?:-|\d+)|(?:F|REI\ ?|EI\ ?)\d+\b)
    |(?<![\w.])(?P<figure>{_FIGURE.replace(" ", "[ ]")})(?:\ \((?P<twin>{_FIGURE.replace(" ", "[ ]")})\))?
    |(?P<test>==|!=|\bis\ not|\bis)\ (?P<phrase>(?!{_KEYWORD})[A-Za-z]\w*(?:[ -](?!{_KEYWORD})[A-Za-z]\w*)+)
    |(?P<where>\bwhere\b)""",
    re.VERBOSE,
)


class RuleError(ValueError):
    """A fault in an expression."""


class Pair(NamedTuple):
    """One limit that a code prints in two systems of units: `100 mm (4 in)`."""

    first: Quantity
    second: Quantity


@dataclass(frozen=True, kw_only=True)
class OneOfPair(Quantity):
    """The figure that governs in a pair. It prints as the whole pair, and its `own` text is that of itself alone."""

    pair: Pair
    own: str


Literal = Quantity | Pair | FireRating | str | list[str]


@lru_cache(maxsize=1024)  # packs share many of their conditions
def parse(text: str) -> tuple[ast.expr, dict[str, Literal]]:
    """Parse an expression. Give its tree, and the literal that each placeholder name in the tree stands for."""
    if len(text) > MAX_LENGTH:
        raise RuleError(f"is longer than the limit of {MAX_LENGTH} characters; split it into terms")
    literals: dict[str, Literal] = {}

    def lift(match: re.Match[str]) -> str:
        """Note a matched literal, and give the placeholder name for it. `where` becomes a keyword argument."""
        if match["where"]:
            return ", where="
        name = f"_{len(literals)}"
        literals[name] = _literal(match)
        return f" {match['test'] or ''} {name} "

    plain = tidy(text).replace("≥", ">=").replace("≤", "<=").replace("×", "*").replace("^", "**")
    if re.search(r"(?<!\w)_", plain):
        raise RuleError("a name cannot start with an underscore")
    source = _TOKEN.sub(lift, plain).strip()
    if stray := re.search(r"[^A-Za-z0-9_ .,()<>=!+*/-]", source):
        raise RuleError(f"{quoted(stray[0])} has no meaning in a rule")
    try:
        tree = ast.parse(source, mode="eval").body
    except (SyntaxError, RecursionError, MemoryError) as error:
        if not isinstance(error, SyntaxError) or "too many nested" in error.msg:
            raise _too_deep_error() from None
        fix = "compare with ==, not =" if re.search(r"(?<![<>=!])(?<!where)=(?!=)", source) else ""
        raise RuleError(f"cannot read {quoted(text)}; {fix or 'check its brackets and operators'}") from None
    if _depth(tree) > MAX_NESTING:
        raise _too_deep_error()
    return tree, literals


def _depth(tree: ast.expr) -> int:
    """Count the levels of a syntax tree."""
    depth, level = 0, list[ast.AST]([tree])
    while level:
        depth, level = depth + 1, [child for node in level for child in ast.iter_child_nodes(node)]
    return depth


def _too_deep_error() -> RuleError:
    return RuleError(f"is nested more than {MAX_NESTING} levels deep, which is the limit; split it into terms")


def _literal(match: re.Match[str]) -> Literal:
    """Read a matched literal: a word, a list of words, a fire rating, a figure or a pair of figures."""
    if match["word"] or match["phrase"]:
        return match["phrase"] or match["word"][1:-1]
    if match["words"] is not None:
        return [word.strip(" \"'") for word in match["words"].split(",")]
    try:
        if match["rating"]:
            return parse_rating(match["rating"])
        figure = parse_quantity(match["figure"])
        return Pair(figure, parse_quantity(match["twin"])) if match["twin"] else figure
    except ValueError as error:
        fix = "; to divide, put spaces around /" if "/" in (match["figure"] or "") else ""
        raise RuleError(f"{error}{fix}") from error
