"""The changes that turn one design into another, as an option's `set` would give them."""

from collections.abc import Iterator
from typing import Any

from pydantic import BaseModel

from checker.installation.design import Design
from checker.installation.fields.section import entry_names


def difference(before: Design, after: Design) -> dict[str, Any]:
    """List the changes between two designs, by path.

    A list is set whole if its entries are not the same ones. The same value in another unit is no change.
    """
    return dict(_changes(before, after, "", list(Design.model_fields)))


def _changes(
    before: BaseModel, after: BaseModel, prefix: str, keys: list[str] | None = None
) -> Iterator[tuple[str, Any]]:
    """Yield the path and the new value of each field that differs between two models, at any depth."""
    for key in keys or type(after).model_fields:
        old, new, path = getattr(before, key), getattr(after, key), prefix + key
        if old == new:
            continue
        if isinstance(old, BaseModel) and isinstance(new, BaseModel):
            yield from _changes(old, new, f"{path}.")
        elif not path.startswith("risk.") and _same_entries(old, new):
            for name, one, other in zip(entry_names(new), old, new, strict=True):
                yield from _changes(one, other, f"{path}.{name}.")
        elif key == "custom":
            yield from ((f"{path}.{name}", new.get(name)) for name in old | new if old.get(name) != new.get(name))
        else:
            written = after.model_dump(mode="json", include={key}, exclude_defaults=True)
            yield path, written.get(key, new)  # one that is left out is unknown, or empty


def _same_entries(old: Any, new: Any) -> bool:
    """Whether two lists have the same entries, each with an id of its own by which a path can name it."""
    if not (isinstance(old, tuple) and isinstance(new, tuple)):
        return False
    ids = [getattr(entry, "id", None) for entry in new]
    return all(ids) and len(set(ids)) == len(ids) and entry_names(old) == entry_names(new)
