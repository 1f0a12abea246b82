"""The facts that a design specifies, as against those that someone has stated of it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from checker.installation.design import Design
from checker.installation.paths.changes import as_written


@dataclass(frozen=True)
class Commitment:
    """A fact that was chosen and is yet to be built, as a file would write it, with the clauses that ask for it."""

    path: str
    value: Any = field(hash=False)
    clauses: tuple[str, ...]


def citation(code: str, clause: str) -> str:
    """Write a clause as `specified` stores it: `id:edition clause`."""
    return f"{code} {clause}"


def code_and_clause(stored: str) -> tuple[str, str] | None:
    """Read a `citation` back. None for a reason that names no code."""
    code, _, clause = stored.partition(" ")
    return (code, clause) if ":" in code and clause else None


def values_at(design: Design, paths: Mapping[str, Any]) -> dict[str, Any]:
    """Give the value at each path, or None where the design has none. A path may name a whole shape on the plan."""
    values = as_written(design, dict.fromkeys(paths))
    for path in (path for path in paths if values[path] is None and path.startswith("plan.")):
        kind, _, name = path.removeprefix("plan.").partition(".")
        shapes = design.plan.model_dump(mode="json", exclude_none=True).get(kind)
        named = (shape for shape in shapes if shape.pop("id", None) == name) if isinstance(shapes, list) else iter(())
        values[path] = next(named, None)
    return values


def commitments_of(design: Design) -> tuple[Commitment, ...]:
    """List what an installation's `specified` names, with its values."""
    specified: Mapping[str, tuple[str, ...]] = getattr(design, "specified", {})
    return tuple(Commitment(path, value, specified[path]) for path, value in values_at(design, specified).items())
