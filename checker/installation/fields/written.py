"""The values of a document as they are written, each with the kind that will read it."""

import re
from collections.abc import Container, Iterator
from contextlib import suppress
from functools import cache
from typing import Any, NamedTuple, get_origin

from pydantic import BaseModel

from checker.installation.fields.compound import Keys, Several, Table
from checker.installation.fields.estimates import Uncertain
from checker.installation.fields.kinds import Kind, Magnitude, fold, kind_of
from checker.quantities.units import parse_unit
from checker.storage.models import inner_model
from checker.storage.tree import Place


class Written(NamedTuple):
    """`path` is the fact's, without the names of entries. A `part` is one of several, as in a distribution."""

    place: Place
    path: str
    kind: Kind
    raw: Any
    part: bool = False


def written(root: type[BaseModel], data: Any, by_path: Container[str] = ("options.set",)) -> Iterator[Written]:
    """Yield every single value that the model knows of: in the design, and under the keys that hold facts `by_path`."""

    def below(model: type[BaseModel], data: Any, place: Place, path: str) -> Iterator[Written]:
        """Yield the single values in one part of the data, which is at `place` and is read by this `model`."""
        if isinstance(data, list | tuple):
            for index, entry in enumerate(data):
                yield from below(model, entry, (*place, index), path)
        for key, raw in data.items() if isinstance(data, dict) else ():
            if raw is None:
                continue
            holder, at, here = model, (*place, key), path
            for step in str(key).split("."):  # an option's keys are paths, and may name an entry
                kind, inner, named = _fields(holder).get(step, (None, None, False))
                if kind:
                    yield from _parts(Written(at, here + step, kind, raw))
                    break
                if step == "custom":
                    yield from _custom(raw, at, f"{here}custom")
                    break
                if named and inner and isinstance(raw, dict):
                    for name, entry in raw.items():
                        yield from below(inner, entry, (*at, name), f"{here}{step}.")
                    break
                if here + step in by_path:
                    holder, here = root, ""
                elif inner:
                    holder, here = inner, f"{here}{step}."
            else:
                if here != path:
                    yield from below(holder, raw, at, here)

    return below(root, data, (), "")


@cache
def _fields(model: type[BaseModel]) -> dict[str, tuple[Kind | None, type[BaseModel] | None, bool]]:
    """Each field's kind, or the model that it holds and whether it holds several by name."""
    return {
        field.alias or name: (kind_of(field), inner_model(field.annotation), get_origin(field.annotation) is dict)
        for name, field in model.model_fields.items()
    }


def _parts(value: Written) -> Iterator[Written]:
    """Yield a value, or the single values of a list, a table or a distribution."""
    kind, raw = value.kind, value.raw
    if not isinstance(raw, dict | list | tuple):
        yield value._replace(kind=kind.measure) if isinstance(kind, Uncertain) else value
        return
    for key, item in raw.items() if isinstance(raw, dict) else enumerate(raw):
        inner: Kind | None = None
        if isinstance(kind, Several):
            inner = kind.item
        elif isinstance(kind, Table):
            inner = kind.value
        elif isinstance(kind, Keys):
            inner = kind.kinds.get(str(key))
        elif isinstance(kind, Uncertain):
            each = Magnitude("") if fold(str(key)) == "beta" else kind.measure
            inner = kind.origins.get(fold(str(key)), Several(each, 3))
        if inner and item is not None:
            yield from _parts(Written((*value.place, key), value.path, inner, item, part=True))


def _custom(raw: Any, place: Place, path: str) -> Iterator[Written]:
    """Yield the quantities among a user's own facts. A pack declares them later, so each one's unit gives its kind."""
    if isinstance(raw, dict):
        for name, item in raw.items():
            yield from _custom(item, (*place, name), path)
    elif isinstance(raw, str) and (match := re.fullmatch(r"[\d.,]+ ?([^\d.,].{0,30})", raw)):
        with suppress(ValueError):
            parse_unit(match[1])
            yield Written(place, path, Magnitude(match[1]), raw, part=True)
