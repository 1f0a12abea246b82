"""Changing a design by dotted paths, as options and the examples of rules do."""

import copy
from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any, TypeVar

from pydantic import ValidationError

from checker.errors import choose_from, quoted
from checker.installation.apparatus.transformer import INSULATION, OF_THE_LIQUID
from checker.installation.design import LISTS, Design
from checker.installation.fields.section import entry_names, pair_name
from checker.installation.outdoors.plan import Plan
from checker.installation.paths.facts import single_values
from checker.installation.premises.room_walls import rebuilt_with_room
from checker.storage.models import faults_of, inner_model, raise_faults
from checker.storage.tree import Place

Changes = Mapping[str, Any]
SomeDesign = TypeVar("SomeDesign", bound=Design)
_PLAN = {f"plan.{key}": field for key, field in Plan.model_fields.items()}
_MODELS = {  # of the entries of each list
    path: inner_model(field.annotation)
    for path, field in (Design.model_fields | _PLAN).items()
    if path in (*LISTS, *_PLAN)
}


def changed(design: SomeDesign, changes: Changes) -> SomeDesign:
    """Copy a design with values set. `transformers.x` sets every entry of that list, `transformers.T1.x` one.

    `plan.firewalls.W2` draws a whole shape of that name. Raises a ValidationError whose places are the paths.
    """
    data, touched = {key: getattr(design, key) for key in Design.model_fields}, _sections(changes)
    data |= design.model_dump(include=touched, exclude_none=True)
    result, faults = _applied(data, _by_pair(design, data, changes))
    raise_faults(faults)
    sections = {key: getattr(result, key) for key in Design.model_fields}
    if result.walls and "room" in touched and "walls" not in touched:
        sections["walls"] = rebuilt_with_room(result, design.room)
    return design.model_copy(update=sections)


def _sections(changes: Changes) -> set[str]:
    """Name the sections that the changes touch. Only those need be written out and read again."""
    return {str(path).partition(".")[0] for path in changes} & set(Design.model_fields)


def _by_pair(design: Design, data: dict[str, Any], changes: Changes) -> Changes:
    """Address changes of exposures to single pairs, and list each such pair, since one from a plan has no entry."""
    if not any(path.startswith("exposures") for path in changes) or isinstance(changes.get("exposures"), list | tuple):
        return changes
    pairs = [pair for pair in design.entries("exposures") if not pair.stands_in]
    named = dict(zip(entry_names(pairs), pairs, strict=True))
    data["exposures"], listed, own = list(data["exposures"]), entry_names(design.exposures), dict[str, Any]()
    for path, value in _flattened(changes):
        name, fact = _entry_and_fact(path)[1:] if path.startswith("exposures.") else ("", "")
        chosen = [
            key for key, pair in named.items() if name == key or (design.plan.given and name in ("", pair.target))
        ]
        for key in chosen if fact else ():
            if key not in listed:
                listed.append(key)
                pair = named[key]  # one that a stated distance implies is lost once it is listed
                implied = (
                    {"kind": pair.kind, "distance": str(pair.distance)} if pair.stated_by and pair.distance else {}
                )
                data["exposures"].append({"id": pair.id, "unit": pair.unit} | implied)
        own |= {f"exposures.{key}.{fact}": value for key in chosen} if fact and chosen else {path: value}
    return own


def value_faults(changes: Changes) -> list[tuple[Place, str]]:
    """Find the faults that changes have whatever the design: an unknown key, or a value that cannot be read."""
    faults: list[tuple[Place, str]] = []
    for path, value in _flattened(changes):
        head, _, fact_path = _entry_and_fact(path)
        general = f"{head}.{fact_path}" if head else path
        if fact := single_values().get(general):
            try:
                fact.kind.read(value)
            except ValueError as error:
                faults.append(((path,), str(error)))
        else:
            found = _applied(Design().model_dump(exclude_none=True), {general: value})[1]
            faults += (((path,), text) for _, text in found if text.startswith(("unknown key", "cannot be set")))
    return faults


def as_written(design: Design, changes: Changes) -> dict[str, Any]:
    """Spell each change's value as the changed design holds it, ready for JSON."""
    data = design.model_dump(mode="json", include=_sections(changes))
    written = {}
    for path, given in _flattened(changes):
        value: Any = data
        try:
            for step in _places(data, path)[0]:
                value = value[step]
        except (LookupError, TypeError, ValueError):  # the model keeps it under another key
            value = given
        written[path] = _without_blanks(value)
    return written


def _without_blanks(value: Any) -> Any:
    """Copy nested data without the keys whose values are None or empty."""
    if isinstance(value, dict):
        return {key: _without_blanks(item) for key, item in value.items() if item not in (None, {}, [])}
    return [_without_blanks(item) for item in value] if isinstance(value, list) else value


def _applied(data: dict[str, Any], changes: Changes) -> tuple[Any, list[tuple[Place, str]]]:
    """Make the changes in a design's data, and read it again. Return the design, and each fault by its change."""
    places: dict[Place, str] = {}
    faults: list[tuple[Place, str]] = []
    result, liquids = None, _liquids(data)
    for path, value in sorted(_flattened(changes), key=lambda change: change[0].count(".")):
        try:
            places |= dict.fromkeys(_set(data, path, value), path)
        except ValueError as error:
            faults.append(((path,), str(error)))
    _drain(data, places, liquids)
    try:
        result = Design.model_validate(data)
    except ValidationError as error:
        for place, message in faults_of(Design, error):
            near = (path for at, path in places.items() if at[: len(place)] == place)
            faults.append(((next(near, ".".join(map(str, place))),), message))
    return result, list(dict.fromkeys(faults))


def _flattened(changes: Changes, prefix: str = "") -> Iterator[tuple[str, Any]]:
    """Turn nested sections into dotted paths, so that `room: {x: 1}` changes x and keeps the rest."""
    for key, value in changes.items():
        path = f"{prefix}{key}"
        holds_fields = isinstance(value, dict) and (
            path.endswith("custom") or any(known.startswith(f"{path}.") for known in single_values())
        )
        if holds_fields and all(str(name).isidentifier() or not prefix for name in value):
            yield from _flattened(value, f"{path}.")
        else:
            yield path, value


def _entry_and_fact(path: str) -> tuple[str, str, str]:
    """Split a path such as `transformers.T1.rating` into its list, entry and fact. A name may hold dots."""
    head = next((head for head in _MODELS if path.startswith(f"{head}.")), None)
    if head is None:
        return "", "", ""
    model, steps = _MODELS[head], path.removeprefix(f"{head}.").split(".")
    at = next((at for at, step in enumerate(steps) if model and step in model.model_fields), len(steps) - 1)
    return head, ".".join(steps[:at]), ".".join(steps[at:])


def _places(data: dict[str, Any], path: str) -> list[Place]:
    """Find every place in a design's data that a dotted path names."""
    if (section := path.partition(".")[0]) not in Design.model_fields:
        raise ValueError(f"cannot be set here; {choose_from(section, Design.model_fields)}")
    if "" in path.split("."):
        raise ValueError("cannot be set: a key in it is empty")
    head, name, fact = _entry_and_fact(path)
    if not head:
        return [tuple(path.split("."))]
    entries = _entries(data, head)
    ids = [str(entry.get("id") or f"#{number}") for number, entry in enumerate(entries, 1)]
    names = [pair_name(entry.get("unit"), id) for entry, id in zip(entries, ids, strict=True)]
    if name and name not in (*ids, *names):
        raise ValueError(f"nothing under {head} is called {quoted(name)}; {choose_from(name, names)}")
    chosen = (index for index, own in enumerate(zip(ids, names, strict=True)) if name in ("", *own))
    return [(*head.split("."), index, *fact.split(".")) for index in chosen]


def _entries(data: dict[str, Any], head: str) -> list[dict[str, Any]]:
    """Find the entries of the list at the dotted path `head`. Raises ValueError if no such list is there."""
    entries: Any = data
    for step in head.split("."):
        entries = entries.get(step) if isinstance(entries, dict) else None
    if not isinstance(entries, list | tuple) or not all(isinstance(entry, dict) for entry in entries):
        raise ValueError(f"needs {head} to be a list of entries")
    return list(entries)


def _drain(data: dict[str, Any], places: Mapping[Place, str], before: Mapping[int, str]) -> None:
    """Clear the facts of a unit's old liquid, and a dry unit's volume, unless the same change gives them."""
    for at, liquid in _liquids(data).items():
        if ("transformers", at, "insulation") in places:
            swapped = before.get(at, liquid) != liquid and ("transformers",) not in places
            gone = list(OF_THE_LIQUID) if swapped else []
            if liquid == "dry":
                gone.append("liquid_volume")
            data["transformers"][at].update((key, None) for key in gone if ("transformers", at, key) not in places)


def _liquids(data: dict[str, Any]) -> dict[int, str]:
    """Read each unit's insulation, by its place in the list."""
    liquids, units = {}, data.get("transformers")
    for at, unit in enumerate(units if isinstance(units, list | tuple) else ()):
        with suppress(ValueError):
            if isinstance(unit, dict) and (liquid := INSULATION.read(unit.get("insulation"))):
                liquids[at] = liquid
    return liquids


def _set(data: dict[str, Any], path: str, value: Any) -> list[Place]:
    """Set one dotted path in a design's data, and return the places that were set."""
    head, _, rest = path.partition(".")
    if head in LISTS and rest and not data[head]:
        data[head] = [{}]
    shapes, name, new = _entry_and_fact(path)
    if shapes in _PLAN and not name and isinstance(value, dict):  # a whole shape is added, or replaces its namesake
        kept, key = [shape for shape in _entries(data, shapes) if shape.get("id") != new], rest.partition(".")[0]
        data["plan"][key] = [*kept, copy.deepcopy(value) | {"id": new}]
        return [("plan", key, len(kept))]
    places = _places(data, path)
    for *parents, last in places:
        holder: Any = data
        for step in parents:
            holder = holder[step] if isinstance(step, int) else holder.setdefault(step, {})
            if not isinstance(holder, dict) and (step not in _entry_and_fact(path)[0].split(".")):
                raise ValueError(f"cannot be set: {step} has no keys below it")
        holder[last] = copy.deepcopy(value)
    return places
