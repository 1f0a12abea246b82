"""What every command's result has in common: it can be written as JSON."""

from collections.abc import Mapping
from dataclasses import dataclass, field, fields, is_dataclass
from typing import Any, Literal

from checker.phrase import Phrase


@dataclass(frozen=True)
class Result:
    format: Literal[1] = field(default=1, kw_only=True)

    def to_dict(self) -> dict[str, Any]:
        """Plain data, the same as the command prints with `--format json`."""
        return dict(_as_json_data(self))


def _as_json_data(value: Any) -> Any:
    """Turn a result into dicts, lists and plain values, without the fields that start with an underscore."""
    if is_dataclass(value):
        return {
            key.name: _as_json_data(getattr(value, key.name)) for key in fields(value) if not key.name.startswith("_")
        }
    if isinstance(value, Mapping):
        return {key: _as_json_data(item) for key, item in value.items()}
    if isinstance(value, Phrase):
        return str(value)
    return [_as_json_data(item) for item in value] if isinstance(value, list | tuple) else value
