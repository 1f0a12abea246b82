"""An assumption as it is written: one value, or a distribution such as `{triangular: [min, mode, max]}`.

A frequency or a probability may instead say where it comes from: a `record`, an `age` or a fault `tree`.
"""

from dataclasses import dataclass, field
from itertools import pairwise
from typing import Annotated, Any

from checker.errors import choose_from, quoted
from checker.installation.fields.compound import Keys, Several, Table, in_line
from checker.installation.fields.kinds import Kind, Magnitude, Number, Text, fold
from checker.quantities.numbers import significant
from checker.quantities.units import Quantity, parse_unit

FAMILIES = {
    "uniform": ("min", "max"),
    "triangular": ("min", "mode", "max"),
    "pert": ("min", "mode", "max"),
    "normal": ("mean", "sd"),
    "lognormal": ("mean", "sd"),
    "beta": ("alpha", "beta"),
}
_SHAPE = Magnitude("", nonzero=True)
_COUNT, _RATE, _NAME = Number(whole=True), Magnitude("/yr"), Text(required=True)
_TREE = Keys(
    {"files": Several(_NAME, 50)},
    {"top": _NAME, "events": Table(_NAME, _NAME, 5000), "mission_time": Magnitude("h", nonzero=True)},
    short="files",
)
_OF_A_FREQUENCY = {
    "record": Keys({"events": _COUNT, "unit_years": _SHAPE}, {"factor": _SHAPE}),
    "age": Keys(
        {"at": Magnitude("yr"), "omega": _RATE, "alpha": _RATE, "mu": Magnitude(""), "beta": _RATE}, {"factor": _SHAPE}
    ),
    "tree": _TREE,
}
_OF_A_PROBABILITY = {"record": Keys({"events": _COUNT, "demands": Number(1, whole=True)}), "tree": _TREE}


@dataclass(frozen=True)
class Estimate:
    """`family` is `fixed` for a single value. No sample may fall outside `least` to `most`.

    A `record`, an `age` or a `tree` has `inputs` in place of parameters.
    """

    family: str
    parameters: tuple[Quantity, ...]
    least: float
    most: float
    inputs: dict[str, Any] = field(default_factory=dict, hash=False)

    def __str__(self) -> str:
        if self.inputs:
            return f"{self.family} {in_line(self.inputs)}"
        values = ", ".join(str(p) if p.unit else significant(p.value, 12) for p in self.parameters)
        return values if self.family == "fixed" else f"{self.family} [{values}]"


@dataclass(eq=False, repr=False)
class Uncertain(Kind):
    """A measure that may also be given as a distribution."""

    measure: Magnitude

    @property
    def origins(self) -> dict[str, Keys]:
        """What else such a value can come from."""
        if parse_unit(self.measure.unit).dimension == parse_unit(_RATE.unit).dimension:
            return _OF_A_FREQUENCY
        return _OF_A_PROBABILITY if (self.measure.unit, self.measure.most) in (("%", 1), ("", 1)) else {}

    def read(self, raw: object) -> Any:
        """Read one value, a distribution, or a record, age or fault tree that the value comes from."""
        if isinstance(raw, Estimate):
            raw = self.dump(raw)
        if not isinstance(raw, dict | list):
            return super().read(raw)
        if isinstance(raw, list) or len(raw) != 1:
            raise ValueError("give one value, or one distribution such as {triangular: [min, mode, max]}")
        ((name, values),) = raw.items()
        family = fold(str(name))
        if family in self.origins:
            return self._from_origin(family, values)
        if family in _OF_A_PROBABILITY:
            raise ValueError(f"{family} gives only a frequency or a probability")
        if family in _OF_A_FREQUENCY:
            raise ValueError(f"{family} gives only a frequency")
        if family not in FAMILIES:
            raise ValueError(f"{quoted(name)} is not a distribution; {choose_from(family, [*FAMILIES, *self.origins])}")
        return self._distribution(family, values)

    def _from_origin(self, family: str, values: object) -> Estimate:
        """Read a value that comes from a record of events, from age or from a fault tree."""
        inputs = Keys({family: self.origins[family]}).read({family: values})[family]
        if "demands" in inputs and inputs["events"] > inputs["demands"]:
            raise ValueError("has more events than demands; correct one")
        return Estimate(family, (), self.measure.least, self.measure.most, inputs)

    def _distribution(self, family: str, values: object) -> Estimate:
        """Read the parameters of one of the FAMILIES."""
        form = f"{{{family}: [{', '.join(FAMILIES[family])}]}}"
        if not isinstance(values, list | tuple) or len(values) != len(FAMILIES[family]):
            raise ValueError(f"needs {len(FAMILIES[family])} values; write {form}")
        parameters = tuple((_SHAPE if family == "beta" else self.measure).parse(str(v)) for v in values)
        if FAMILIES[family][0] == "min" and any(a.value > b.value for a, b in pairwise(parameters)):
            raise ValueError(f"the values must be in rising order; write {form}")
        if family == "beta" and (self.measure.least, self.measure.most) != (0, 1):
            raise ValueError("beta suits only a value from 0 to 1; use pert for a range with units")
        if family == "lognormal" and not parameters[0].value:
            raise ValueError("a lognormal's mean must be above zero")
        return Estimate(family, parameters, self.measure.least, self.measure.most)

    def parse(self, text: str) -> Estimate:
        return Estimate("fixed", (self.measure.parse(text),), self.measure.least, self.measure.most)

    def dump(self, value: Estimate) -> Any:
        if value.inputs:
            return {value.family: self.origins[value.family].dump(value.inputs)}
        values = [self.measure.dump(parameter) for parameter in value.parameters]
        return values[0] if value.family == "fixed" else {value.family: values}

    def schema(self) -> dict[str, Any]:
        """Give the JSON Schema: one value, or a mapping with one distribution or origin."""
        families = {
            family: {"description": ", ".join(names), "minItems": len(names), "maxItems": len(names)}
            for family, names in FAMILIES.items()
        }
        distribution = {
            "type": "object",
            "properties": families | {name: {"description": keys.hint()} for name, keys in self.origins.items()},
            "additionalProperties": False,
            "minProperties": 1,
            "maxProperties": 1,
        }
        return {"anyOf": [self.measure.schema(), distribution]}

    def hint(self) -> str:
        return self.measure.hint()


Probability = Annotated[Estimate | None, Uncertain(Magnitude("%", most=1))]
Amount = Annotated[Estimate | None, Uncertain(Magnitude(""))]
Frequency = Annotated[Estimate | None, Uncertain(Magnitude("/yr"))]
