"""What the names in a pack's expressions mean: its facts, its terms and tables, and those of the packs it uses."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from weakref import WeakKeyDictionary

from checker.compliance.language.compiler import compile_expression
from checker.compliance.language.nodes import Label, Node, condition
from checker.compliance.language.syntax import OneOfPair, Pair, RuleError
from checker.compliance.language.tables import look_up
from checker.compliance.packs.inheritance import PackText, Written
from checker.errors import Problem
from checker.installation.paths.facts import Fact, design_facts
from checker.phrase import listed
from checker.quantities.units import Quantity, parse_unit

_MAX_CHAIN = 30


class _AlreadyReported(Exception):
    """A term that this expression uses has a fault of its own."""


class PackScope:
    """Compiles a pack's terms and tables as expressions ask for them, and gathers the faults in `problems`."""

    def __init__(self, text: PackText) -> None:
        self.text = text
        self.own_facts = {path: written.value.fact(path) for path, written in text.named["facts"].items()}
        self.facts: Mapping[str, Fact] = design_facts() | self.own_facts
        self.terms: dict[str, Node] = {}
        self.problems: list[Problem] = []
        self.mentioned: set[str] = set()
        self._broken: set[str] = set()
        self._chain: list[str] = []
        self._given: dict[str, Node] = {}  # the values that the term in hand was called with
        self._file = text.document  # in which the expression in hand is written

    def condition(self, written: Written | None, otherwise: Node, relaxes: int = 1) -> Node:
        """Compile a condition. `otherwise` is given if none is written, or once its fault is recorded.

        `relaxes` is 1 where the condition's being true eases the rule, as in `require`, and -1 where its being false
        does, as in `applies`. A `claimed(...)` may work only in that direction. With 0 it may work in either.
        """
        if written is None or written.value is None:
            return otherwise
        self._file = written.document
        try:
            node = condition(compile_expression(written.value, self))
            if -relaxes in node.claims:
                raise RuleError("claimed(...) may only relax a rule; here, leaving a fact out could gain a pass")
        except RuleError as error:
            self.problems.append(written.problem(str(error)))
        except _AlreadyReported:
            pass
        else:
            return node
        return otherwise

    def compile_term(self, name: str) -> None:
        """Compile a term even if no rule uses it, and record any fault. One that takes values waits for a call."""
        written = self.text.named["terms"][name]
        try:
            if not written.value.takes:
                self._term(name, [])
        except RuleError as error:
            self.problems.append(written.problem(str(error)))
        except _AlreadyReported:
            pass

    def names(self) -> list[str]:
        """List every term and table that an expression can name."""
        texts = {"": self.text} | {f"{short}.": text for short, text in self.text.used.items()}
        return [short + name for short, text in texts.items() for name in text.named["terms"] | text.named["tables"]]

    def term(self, name: str) -> Node | None:
        """Find what a bare name stands for: a value that the term in hand was called with, or else a term."""
        return self._given.get(name) or self.look_up(name, [])

    def look_up(self, name: str, keys: list[Node]) -> Node | None:
        """Compile a call of a term or a table, in this pack or one that it uses; None if there is no such name."""
        return self._look_up(self.text.meant(name, self._file), keys)

    def _look_up(self, name: str, keys: list[Node]) -> Node | None:
        """Compile a call by the name under which this pack holds the term or table."""
        self.mentioned.add(name)
        short, _, rest = name.partition(".")
        if rest and short in self.text.used:
            other = scope_of(self.text.used[short])
            try:
                return other._look_up(rest, keys)
            except _AlreadyReported:
                self.problems += other.problems
                raise
        if name in self.text.named["terms"]:
            return self._term(name, keys)
        self.mentioned.add(short)
        return self._table(short, rest, keys) if (keys or rest) and short in self.text.named["tables"] else None

    def _term(self, name: str, values: list[Node]) -> Node:
        """Compile a term with the values that it is called with. One that takes none is compiled once."""
        written = self.text.named["terms"][name]
        term = written.value
        if len(values) != len(term.takes):
            raise RuleError(f"{name} takes {listed(term.takes, 'and') if term.takes else 'no values'}")
        if name in self.terms:
            return self.terms[name]
        with self._working_on(name, written, dict(zip(term.takes, values, strict=True))):
            node = compile_expression(term.means, self)
            if term.unit and parse_unit(term.unit).dimension != node.type:
                raise RuleError(f"its value cannot be shown in {term.unit}")
            node = Node("term", node.type, node, data=Label(name, term.says, term.unit))
        return node if values else self.terms.setdefault(name, node)

    def _table(self, name: str, column: str, keys: list[Node]) -> Node:
        """Compile a look-up in a table, or in one column of a grid."""
        written = self.text.named["tables"][name]
        with self._working_on(name, written, {}):
            node = look_up(written.value, column, keys, self)
        says = written.value.says or name.replace("_", " ")
        if column:
            says += f": {column.replace('_', ' ')}"
        return Node("term", node.type, node, data=Label(name, says, table=True))

    @contextmanager
    def _working_on(self, name: str, written: Written, given: dict[str, Node]) -> Iterator[None]:
        """Compile within a term or a table, and place any fault.

        It is placed at the definition; in a term that takes values, at the call that gave them.
        """
        self._enter(name)
        outer = self._given, self._file
        self._given, self._file = given, written.document
        try:
            yield
        except _AlreadyReported:
            self._broken.add(name)
            raise
        except ValueError as error:
            if given:
                raise RuleError(f"in {name}(...): {error}") from error
            self.problems.append(written.problem(str(error)))
            self._broken.add(name)
            raise _AlreadyReported from error
        finally:
            self._chain.pop()
            self._given, self._file = outer

    def _enter(self, name: str) -> None:
        """Add a name to the chain of definitions in hand. Refuse a cycle, or a chain that is too long."""
        if name in self._broken:
            raise _AlreadyReported
        if name in self._chain:
            cycle = [*self._chain[self._chain.index(name) :], name]
            raise RuleError(f"is defined in a cycle: {' -> '.join(cycle)}")
        if len(self._chain) >= _MAX_CHAIN:
            raise RuleError(f"is defined through more than {_MAX_CHAIN} other terms, which is the limit")
        self._chain.append(name)

    def governing(self, pair: Pair) -> Quantity:
        """Choose the figure that governs in a pair such as `100 mm (4 in)`, as the pack's `paired_figures` says."""
        first, second = pair.first, pair.second
        if "paired_figures" not in self.text.keys:
            raise RuleError("gives two figures for one limit; say under paired_figures which governs")
        if first.dimension != second.dimension or abs(first.value - second.value) > 0.1 * first.value:
            raise RuleError(f"{first} and {second} are not the same limit in two units")
        smaller, larger = sorted((first, second), key=lambda figure: figure.value)
        choices = {"first": first, "second": second, "smaller": smaller, "larger": larger}
        chosen = choices[self.text.keys["paired_figures"].value.governs]
        return OneOfPair(chosen.value, chosen.dimension, f"{first} ({second})", chosen.unit, pair=pair, own=chosen.text)


_USED: WeakKeyDictionary[PackText, PackScope] = WeakKeyDictionary()


def scope_of(text: PackText) -> PackScope:
    """Give the one scope of a pack that others use, so that they compile each of its terms once between them."""
    if text not in _USED:
        _USED[text] = PackScope(text)
    return _USED[text]
