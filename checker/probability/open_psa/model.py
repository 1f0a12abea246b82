"""The definitions as the gates and events of a fault tree."""

from collections.abc import Iterable
from dataclasses import replace

from checker.errors import Problem, quoted
from checker.probability.fault_tree import Event, FaultTree, Formula, Gate, Operator
from checker.probability.open_psa.elements import Element
from checker.probability.open_psa.expressions import Expression, Expressions
from checker.probability.open_psa.groups import causes
from checker.probability.open_psa.includes import models
from checker.probability.open_psa.names import Definition, Names, Scope

HOUR = 3600.0
MAX_MODEL_EVENTS = 100_000  # a few lines of common-cause groups can make thousands

_PLAIN: dict[str, Operator] = {"and": "and", "or": "or", "not": "not", "xor": "xor"}
_NEGATED: dict[str, Operator] = {"nand": "and", "nor": "or", "iff": "xor"}
_CONNECTIVES = (*_PLAIN, *_NEGATED, "imply", "atleast", "cardinality")
_EVENTS = ("event", "gate", "basic-event", "house-event")


def read_open_psa(files: Iterable[tuple[str, str]], tree: FaultTree, follow_includes: bool) -> None:
    """Add to the tree what these files, each a name and its text, define between them."""
    names = Names()
    for root in models(files, follow_includes):
        names.collect(root)
    expressions = Expressions(names)
    for definition in names.definitions:
        name, element, scope = definition
        place, label = element.place, element.label()
        if definition.kind == "gate":
            formula = _formula(element.body(1)[0], scope, names)
            formula = formula if isinstance(formula, Formula) else Formula("or", (formula,))
            tree.define(name, Gate(formula, place, label))
        elif definition.kind == "parameter":
            expressions.parameter(definition)
        elif definition.kind == "CCF-group":
            _add_group(definition, names.members[element], expressions, tree)
        elif not element.body():
            tree.define(name, Event(place, label, false_by_default=definition.kind == "house-event"))
        elif definition.kind == "house-event":
            (constant,) = element.body(1)
            constant.expect(["constant"])
            tree.define(name, Event(place, label, state=constant.state()))
        else:
            chance = expressions.probability(element.body(1)[0], scope, f"the probability of {quoted(name)}")
            tree.define(name, _event(chance, place, label))


def _formula(element: Element, scope: Scope, names: Names) -> Formula | str | bool:
    """Read an element as a gate's formula, the name of an event, or a constant."""
    tag = element.tag
    element.expect((*_CONNECTIVES, *_EVENTS, "constant"))
    if tag == "constant":
        return element.state()
    if tag in _EVENTS:
        found, kind = names.find(element, scope), element.attributes.get("type", tag)
        if found and kind not in ("event", found.kind):
            raise element.refuse(f"{quoted(found.name)} is a {found.kind}, not a {kind[:60]}; correct one")
        return found.name if found else element.get("name")
    inputs = tuple(_formula(child, scope, names) for child in element.body(2 if tag in ("iff", "imply") else None))
    least = element.whole_number("min") if tag in ("atleast", "cardinality") else 0
    most = element.whole_number("max") if tag == "cardinality" else None
    try:
        if tag in _NEGATED:
            return Formula("not", (Formula(_NEGATED[tag], inputs),))
        if tag == "imply":
            return Formula("or", (Formula("not", inputs[:1]), inputs[1]))
        return Formula(_PLAIN.get(tag, "at_least"), inputs, least, most)
    except ValueError as error:
        raise element.refuse(str(error)) from None


def _event(chance: Expression, place: Problem, label: str | None) -> Event:
    """A basic event from its expression: with a fixed probability, a constant rate, or a law of time."""
    event = Event(place, label, at_mean=chance.at_mean, repaired=chance.repaired)
    if not chance.timed:
        return replace(event, probability=chance.at(0))
    if chance.rate:
        chance.at(0)  # refuses a rate below zero
        return replace(event, rate=chance.rate.at(0) / HOUR)
    return replace(event, law=lambda seconds: chance.at(seconds / HOUR))


def _add_group(group: Definition, members: list[Definition], expressions: Expressions, tree: FaultTree) -> None:
    """Add a common-cause group to the tree: an event for each set that fails together, and a gate for each member."""
    events: dict[str, list[str]] = {member.name: [] for member in members}
    for together, chance in causes(group, [member.name for member in members], expressions):
        name = f"[{' '.join(together)}]"
        tree.define(name, _event(chance, group.element.place, group.element.label()))
        for member in together:
            events[member].append(name)
    if len(tree.events) > MAX_MODEL_EVENTS:
        raise group.element.refuse(f"brings the model past {MAX_MODEL_EVENTS:,} events, which is the limit; split it")
    for name, element, _ in members:
        element.expect(["basic-event"])
        element.body(0)
        tree.define(name, Gate(Formula("or", tuple(events[name])), element.place, is_member=True))
