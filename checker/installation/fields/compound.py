"""Kinds of value that are made of others: a list, a table, or a few keys. An option replaces one whole."""

from collections.abc import Iterable, Mapping
from typing import Any

from pydantic import ValidationError

from checker.errors import choose_from
from checker.installation.fields.kinds import Kind
from checker.phrase import listed
from checker.storage.models import raise_faults
from checker.storage.tree import Place


def in_line(value: object) -> str:
    """A value as one line of YAML would have it."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {in_line(item)}" for key, item in value.items()) + "}"
    return f"[{', '.join(map(in_line, value))}]" if isinstance(value, tuple) else str(value)


def _read_each(parts: Iterable[tuple[str | int, Kind, object]]) -> list[Any]:
    """Read each part of a compound value, all of which must be given. Each fault is placed at its own part."""
    values: list[Any] = []
    faults: list[tuple[Place, str]] = []
    for step, kind, raw in parts:
        try:
            values.append(kind.read(raw))
            if values[-1] is None:
                raise ValueError(f"is required; give {kind.hint()}")
        except ValidationError as error:
            faults += (((step, *detail["loc"]), detail["msg"]) for detail in error.errors())
        except ValueError as error:
            faults.append(((step,), str(error)))
    raise_faults(faults)
    return values


class _Compound(Kind):
    def parse(self, text: str) -> Any:
        """Refuse a single text, since a compound value has parts."""
        raise ValueError(f"must be {self.hint()}")


class Several(_Compound):
    """A list, as a tuple. One item may stand alone."""

    def __init__(self, item: Kind, most: int) -> None:
        self.item, self.most = item, most

    def read(self, raw: object) -> Any:
        items = raw if isinstance(raw, list | tuple) else [raw]
        if raw is not None and not 0 < len(items) <= self.most:
            raise ValueError(f"must have from 1 to {self.most} items")
        return None if raw is None else tuple(_read_each((at, self.item, item) for at, item in enumerate(items)))

    def dump(self, value: tuple[Any, ...]) -> list[Any]:
        return [self.item.dump(item) for item in value]

    def schema(self) -> dict[str, Any]:
        return {"anyOf": [self.item.schema(), {"type": "array", "items": self.item.schema(), "maxItems": self.most}]}

    def hint(self) -> str:
        """Tell the user what to write: a list, and what each item is."""
        return f"a list, each item {self.item.hint()}"


class Table(_Compound):
    """Keys of one kind with values of another, as a dict."""

    def __init__(self, key: Kind, value: Kind, most: int) -> None:
        self.key, self.value, self.most = key, value, most

    def read(self, raw: object) -> Any:
        """Read a table's keys and values. Refuse one with too many rows or none, or with two keys of one value."""
        if not isinstance(raw, dict):
            return self.parse("") if isinstance(raw, list | tuple) else super().read(raw)
        if not 0 < len(raw) <= self.most:
            raise ValueError(f"must have from 1 to {self.most} rows")
        cells = _read_each(
            (str(key), kind, cell)
            for key, value in raw.items()
            for kind, cell in ((self.key, key), (self.value, value))
        )
        table = dict(zip(cells[::2], cells[1::2], strict=True))
        if len(table) < len(raw):
            raise ValueError("two of its keys are the same value; keep one")
        return table

    def dump(self, value: dict[Any, Any]) -> dict[str, Any]:
        return {str(key): self.value.dump(item) for key, item in value.items()}

    def schema(self) -> dict[str, Any]:
        return {"type": ["object", "null"], "additionalProperties": self.value.schema(), "maxProperties": self.most}

    def hint(self) -> str:
        """Tell the user what to write: a table, and what its keys and values are."""
        return f"a table from ({self.key.hint()}) to ({self.value.hint()})"


class Keys(_Compound):
    """Named values, as a dict. That of the key `short` may be written alone."""

    def __init__(self, required: Mapping[str, Kind], optional: Mapping[str, Kind] = {}, short: str = "") -> None:
        self.required, self.kinds, self.short = required, {**required, **optional}, short

    def read(self, raw: object) -> Any:
        """Read the named values. Refuse an unknown key, or a required one that is missing."""
        if raw is None:
            return None
        given = raw if isinstance(raw, dict) else {self.short: raw} if self.short else self.parse("")
        unknown = (str(key) for key in given if key not in self.kinds)
        raise_faults(((key,), f"unknown key; {choose_from(key, self.kinds)}") for key in unknown)
        keys = [key for key in self.kinds if key in self.required or given.get(key) is not None]
        return dict(zip(keys, _read_each((key, self.kinds[key], given.get(key)) for key in keys), strict=True))

    def dump(self, value: dict[str, Any]) -> dict[str, Any]:
        return {key: self.kinds[key].dump(item) for key, item in value.items()}

    def schema(self) -> dict[str, Any]:
        return {
            "type": ["object", "null", *(["string"] if self.short else [])],
            "properties": {key: kind.schema() for key, kind in self.kinds.items()},
            "required": list(self.required),
            "additionalProperties": False,
        }

    def hint(self) -> str:
        """Tell the user what to write: the required keys, then the optional ones."""
        optional = [key for key in self.kinds if key not in self.required]
        return f"keys {listed(self.required, 'and')}" + (f"; optionally {listed(optional, 'and')}" if optional else "")
