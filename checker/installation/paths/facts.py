"""The model's fields by dotted path: what rules, the starter file and the reference are built from."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache
from inspect import get_annotations
from operator import attrgetter
from typing import Any, NamedTuple

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from checker.installation.design import LISTS, Design
from checker.installation.fields.kinds import Kind, Text, kind_of
from checker.installation.fields.section import Facts, Hazards
from checker.storage.models import inner_model


class Fact(NamedTuple):
    path: str
    kind: Kind
    label: str
    meaning: str
    example: Any = None
    fixed: bool = False
    worst: str = ""  # if it protects: LEAST, MOST, or the word that protects least

    @property
    def over(self) -> str:
        """The list whose entries each have this fact, such as `transformers`; else nothing."""
        return _steps(self.path).over

    def value_in(self, holder: BaseModel) -> Any:
        """Its value in a design, or in one entry of the list that it is `over`."""
        _, parent, name = _steps(self.path)
        above = parent(holder)
        return self.kind.read(above.get(name)) if isinstance(above, dict) else getattr(above, name)


class _Steps(NamedTuple):
    """Where a fact is: its list if it has one, the way to the section that holds it, and its key there."""

    over: str
    parent: Callable[[Any], Any]
    name: str


@cache
def _steps(path: str) -> _Steps:
    """Split a fact's path into its list, the way to its section, and its key."""
    *parents, name = path.split(".")
    over = parents.pop(0) if parents and parents[0] in LISTS else ""
    return _Steps(over, attrgetter(".".join(parents)) if parents else _itself, name)


def _itself(holder: Any) -> Any:
    return holder


def _fields_below(model: type[BaseModel], prefix: str = "") -> Iterator[tuple[str, type[BaseModel], FieldInfo, Kind]]:
    """Yield every field below a model that holds one value: its path, its own model, its declaration and its kind."""
    for name, field in model.model_fields.items():
        if kind := kind_of(field):
            yield prefix + name, model, field, kind
        elif inner := inner_model(field.annotation):
            yield from _fields_below(inner, f"{prefix}{name}.")


def _declared(field: FieldInfo, key: str) -> Any:
    """Read one of the marks that `about` puts on a field; None if it has none."""
    return field.json_schema_extra.get(key) if isinstance(field.json_schema_extra, dict) else None


def fields_of(model: type[BaseModel], prefix: str = "") -> Iterator[Fact]:
    """Every single value below a model, in the order of its fields."""
    for path, _, field, kind in _fields_below(model, prefix):
        label, example = field.title or path.rpartition(".")[2], field.examples[0] if field.examples else None
        worst = _declared(field, "x-worst") or ""
        yield Fact(path, kind, label, field.description or "", example, bool(field.frozen), worst)


@cache
def weighed_by(hazard: str) -> list[Fact]:
    """List the facts and assumptions that a hazard answers for, as they or their sections declare."""
    fields = (each for each in _fields_below(Design) if not each[0].startswith("plan."))  # it is read as exposures
    return [single_values()[path] for path, model, field, _ in fields if hazard in _hazards_of(path, model, field)]


def _hazards_of(path: str, model: type[BaseModel], field: FieldInfo) -> Sequence[str]:
    """Name a fact's hazards: its own, or else those of the section that first declares it."""
    steps, hazards = path.split("."), _declared(field, "x-weighed-by")
    if hazards is None:
        hazards = _by_section(model).get(steps[-1])
    if hazards is None and steps[0] == "risk":
        return [steps[1]]
    return hazards or ()


@cache
def _by_section(model: type[BaseModel]) -> dict[str, Hazards]:
    """For each of a model's keys, the hazards of the class that first declares it."""
    parts = (each for each in model.__mro__ if issubclass(each, Facts))
    return {key: each.weighed_by for each in parts for key in get_annotations(each)}


@cache
def single_values() -> dict[str, Fact]:
    """Every field of a design that holds one value, assumptions included."""
    return {fact.path: fact for fact in fields_of(Design)}


@cache
def design_facts() -> dict[str, Fact]:
    """The facts that a rule may ask about. Risk assumptions are not facts, and a plan is read as exposures."""
    facts = single_values().values()
    return {f.path: f for f in facts if not f.path.startswith(("risk.", "plan.")) and not isinstance(f.kind, Text)}
