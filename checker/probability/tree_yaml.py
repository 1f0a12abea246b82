"""Fault trees in YAML or JSON. `docs/fault-trees.md` gives the format."""

from collections.abc import Iterable
from typing import Any, cast, get_args

from checker.errors import InputError, Problem, choose_from, quoted
from checker.probability.failure_laws import exponential
from checker.probability.fault_tree import Event, FaultTree, Formula, Gate, Operator, fault
from checker.quantities.units import parse_quantity, parse_unit
from checker.storage.tree import Document

_OPERATORS = get_args(Operator)
_STATES = {"true": True, "false": False}


def read_yaml_tree(document: Document, tree: FaultTree) -> None:
    """Add the document's gates and events to the tree."""
    data, faults = document.data, list(document.faults)
    if not isinstance(data, dict):
        raise InputError(document.problem((), "is not a fault tree; give `gates` and `events`"))
    for key, value in data.items():
        try:
            _refuse_unknown_keys([key], ("format", "mission_time", "gates", "events"))
            if key == "format" and value != "1":
                raise ValueError("is not a format that this release reads; write format: 1")
            if key == "mission_time":
                time = read_time(value)
                if tree.mission_time not in (None, time):
                    raise ValueError("differs from that of an earlier file; keep one")
                tree.mission_time = time
            if key in ("gates", "events") and not isinstance(value, dict):
                raise ValueError("must hold names with their definitions, each as `name: definition`")
        except ValueError as error:
            faults.append(document.problem((key,), str(error)))
    for key, read in (("gates", _read_gate), ("events", read_event)):
        for name, value in data[key].items() if isinstance(data.get(key), dict) else ():
            place = document.problem((key, name), "")
            try:
                tree.define(name, read(value, place))
            except InputError as error:
                faults += error.problems
            except ValueError as error:
                faults.append(fault(place, str(error)))
    if faults:
        raise InputError(*faults)


def read_time(raw: object) -> float:
    """Read a time of more than zero, in seconds."""
    if time := _read_quantity(raw, "h", 'a time, such as "8760 h"'):
        return time
    raise ValueError("must be more than zero")


def read_event(raw: Any, place: Problem) -> Event:
    """Read an event: a probability, a rate, true or false, alone or as `value`.

    With `time`, a rate is turned into a probability.
    """
    keys = raw if isinstance(raw, dict) else {"value": raw}
    _refuse_unknown_keys(keys, ("value", "time", "label"))
    value, label = keys.get("value"), _read_label(keys)
    if "time" in keys:
        rate = _read_quantity(value, "/yr", 'a rate, such as "0.01 /yr", to go with the time')
        return Event(place, label, probability=exponential(rate, read_time(keys["time"])))
    if value is None or str(value).lower() in _STATES:
        return Event(place, label, state=_STATES.get(str(value).lower()))
    wanted = 'a probability from 0 to 1, a rate such as "0.01 /yr", true or false'
    try:
        return Event(place, label, probability=_read_quantity(value, "", wanted, most=1))
    except ValueError:
        return Event(place, label, rate=_read_quantity(value, "/yr", wanted))


def _read_quantity(raw: object, unit: str, wanted: str, most: float = float("inf")) -> float:
    """Read a quantity of this unit's kind, from 0 to `most`, in SI units. An error says what is `wanted`."""
    try:
        quantity = parse_quantity(str(raw))
    except ValueError:
        quantity = None
    if quantity is None or quantity.dimension != parse_unit(unit).dimension or not 0 <= quantity.value <= most:
        raise ValueError(f"{quoted('' if raw is None else raw)} will not do; give {wanted}")
    return quantity.value


def _refuse_unknown_keys(keys: Iterable[str], known: tuple[str, ...]) -> None:
    for key in keys:
        if key not in known:
            raise ValueError(f"{quoted(key)} is not supported; {choose_from(key, known)}")


def _read_label(keys: dict[str, Any]) -> str | None:
    label = keys.get("label")
    if not isinstance(label, str | None):
        raise ValueError("its label must be text; put it in quotes")
    return label


def _read_gate(raw: Any, place: Problem) -> Gate:
    return Gate(_read_formula(raw), place, _read_label(raw))


def _read_formula(raw: Any) -> Formula:
    """Read a gate's formula, whose inputs are names or further formulas."""
    keys = raw if isinstance(raw, dict) else {}
    _refuse_unknown_keys(keys, (*_OPERATORS, "of", "label"))
    operators = [key for key in keys if key in _OPERATORS]
    if len(operators) != 1 or ("of" in keys) != ("at_least" in keys):
        raise ValueError("give one formula, such as {or: [a, b]}, {not: a} or {at_least: 2, of: [a, b, c]}")
    least = str(keys.get("at_least", 0))
    if not least.isdecimal() or len(least) > 6:
        raise ValueError("at_least must be a whole number, as in {at_least: 2, of: [a, b, c]}")
    inputs = keys["of" if "of" in keys else operators[0]]
    items = inputs if isinstance(inputs, list) else [inputs]
    parts = tuple(item if isinstance(item, str) else _read_formula(item) for item in items)
    return Formula(cast(Operator, operators[0]), parts, int(least))
