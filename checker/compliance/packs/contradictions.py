"""What other facts say of a fact: the contradictions that put it in doubt, and the conditions that settle it."""

from collections.abc import Callable, Iterable, Iterator
from functools import cache, cached_property, partial
from typing import NamedTuple

from checker.compliance.language.nodes import FALSE, Node, joined, negated, walk
from checker.compliance.packs.format import PackFormat
from checker.compliance.packs.inheritance import PackText, Written, merged
from checker.compliance.packs.scope import PackScope, scope_of
from checker.errors import InputError, choose_from, quoted
from checker.installation.columns import PAIRS, UNITS
from checker.installation.fields.kinds import Flag, Words
from checker.installation.indoors.room import ELEMENTS
from checker.installation.outdoors.following import FOLLOWS
from checker.installation.paths.facts import Fact, design_facts
from checker.storage.files import read_text, shipped
from checker.storage.models import validate
from checker.storage.tree import parse_document

COMMON = "common"  # the file of terms that every pack can call
SHARED = ("excuses", "outdoors")  # the files of contradictions that hold under every code

_WORKED_OUT_FROM = FOLLOWS | {f"room.{element}": ("room.fire_rating",) for element in ELEMENTS}
_WORKED_OUT_FROM["room.floor_on_earth"] = ("room.level",)


class Settling(NamedTuple):
    """The value that a fact must have wherever `when` is known to hold."""

    value: bool | str
    when: Node


class Contradiction:
    """Stated facts that cannot both be true.

    Where `when` is known to hold, the fact that it `doubts` relaxes nothing. If the other facts leave that fact only
    one value, `settles` gives it, and the fact need not be stated.
    """

    def __init__(self, doubts: Fact, when: Callable[[], Node], says: str, settles: Settling | None = None) -> None:
        self.doubts, self._when, self.says, self.settles = doubts, when, says, settles

    @cached_property
    def when(self) -> Node:
        """The condition. A shared one is compiled only now, since most doubt a fact that the file does not state."""
        return self._when()


@cache
def shared_text(name: str) -> PackText:
    """Read a file that the packs share."""
    path = shipped("rules") / f"{name}.yaml"
    document = parse_document(read_text(path), str(path))
    used = {} if name == COMMON else {COMMON: shared_text(COMMON)}
    return merged(validate(PackFormat, document), document, None, used)


def paths_in(tops: Iterable[Node]) -> set[str]:
    """List the facts that some expressions read."""
    return {node.data.fact.path for node in walk(*tops) if node.op == "column"}


def with_sources(paths: set[str]) -> set[str]:
    """Add to some facts those that the model works them out from."""
    return paths | {source for path in paths for source in _WORKED_OUT_FROM.get(path, ())}


def contradictions_for(read: set[str], scope: PackScope) -> tuple[Contradiction, ...]:
    """Compile a pack's own contradictions, and the shared ones that doubt a fact which it reads.

    A fact that settles one of those counts as read too.
    """
    own = own_contradictions(scope)
    read = with_sources(read)
    settling = (each.settles.when for each in (*shared_contradictions(read), *own) if each.settles)
    return (*shared_contradictions(read | with_sources(paths_in(settling))), *own)


def own_contradictions(scope: PackScope) -> list[Contradiction]:
    """Compile the contradictions that a pack states or inherits. Their faults are recorded in its scope."""
    return [each for written in _declared(scope.text) if (each := _compile(written, scope))]


def shared_contradictions(paths: set[str]) -> list[Contradiction]:
    """List the shared contradictions that doubt any of these facts."""
    return [each for path in _shared_by_fact() if path in paths for each in _shared_about(path)]


def _declared(text: PackText) -> Iterator[Written]:
    """List the entries under a pack's `follows` and `contradictions`."""
    for kind in ("follows", "contradictions"):
        yield from text.named[kind].values()


def _key_of_fact(written: Written) -> str:
    """Name the key under which a contradiction, or an entry of `follows`, gives its fact."""
    return "doubts" if written.place[0] == "contradictions" else "fact"


@cache
def _shared_by_fact() -> dict[str, list[tuple[PackText, Written]]]:
    """Sort the shared contradictions by the fact that each doubts, so that only those in use are compiled."""
    by_fact: dict[str, list[tuple[PackText, Written]]] = {}
    for text in map(shared_text, SHARED):
        for written in _declared(text):
            by_fact.setdefault(getattr(written.value, _key_of_fact(written)), []).append((text, written))
    return by_fact


@cache
def _shared_about(path: str) -> list[Contradiction]:
    """List the shared contradictions of one fact, once for all the packs."""
    return [
        Contradiction(design_facts()[path], partial(_shared_condition, text, written), written.value.says)
        if _key_of_fact(written) == "doubts"
        else _compile_shared(text, written)
        for text, written in _shared_by_fact()[path]
    ]


def _shared_condition(text: PackText, written: Written) -> Node:
    """Compile the condition of one shared contradiction."""
    return _compile_shared(text, written).when


def _compile_shared(text: PackText, written: Written) -> Contradiction:
    """Compile one entry of a shared file, or raise its faults."""
    scope = scope_of(text)
    each = _compile(written, scope)
    if scope.problems or each is None:
        raise InputError(*scope.problems)
    return each


def _compile(written: Written, scope: PackScope) -> Contradiction | None:
    """Compile a contradiction, or an entry of `follows`. None is given once a fault is recorded."""
    key = _key_of_fact(written)
    path, when = getattr(written.value, key), scope.condition(written.below("when"), FALSE, relaxes=0)
    if (fact := scope.facts.get(path)) is None:
        scope.problems.append(written.problem(f"{quoted(path)} is not a fact; {choose_from(path, scope.facts)}", key))
        return None
    if when.over not in ("", fact.over) and {when.over, fact.over} != {UNITS, PAIRS}:
        scope.problems.append(written.problem(f"is about each of the {when.over}; put it inside any(...)", "when"))
        return None
    if key == "doubts":
        return Contradiction(fact, lambda: when, written.value.says)
    return _that_settles(fact, when, written, scope)


def _that_settles(fact: Fact, when: Node, written: Written, scope: PackScope) -> Contradiction | None:
    """Make the contradiction of stating a fact otherwise than it follows from `when`."""
    try:
        if not isinstance(fact.kind, Flag | Words):
            raise ValueError("only a fact that is true or false, or is one of some words, can be settled")
        if (value := fact.kind.read(written.value.value)) is None:
            raise ValueError(f"give the value that follows: {fact.kind.hint()}")
    except ValueError as error:
        scope.problems.append(written.problem(str(error), "value"))
        return None
    agrees = f'{fact.path} is "{value}"' if isinstance(value, str) else f"{fact.path} == {value}"
    otherwise = negated(scope.condition(written._replace(value=agrees), FALSE))
    return Contradiction(fact, partial(joined, "and", otherwise, when), written.value.says, Settling(value, when))
