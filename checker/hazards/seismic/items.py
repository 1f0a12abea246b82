"""Each transformer, item of equipment and building, with the fragility that the file gives it."""

from collections.abc import Callable, Container, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any, NamedTuple

from numpy.typing import ArrayLike

from checker.hazards.assumptions import Assumptions
from checker.hazards.results import THE_FILE, Assumption
from checker.hazards.seismic import fragility
from checker.hazards.seismic.catalogue import Catalogue
from checker.hazards.seismic.fragility import Curve
from checker.hazards.seismic.stack import moments
from checker.hazards.wording import as_written
from checker.installation.apparatus.equipment import Apparatus
from checker.installation.apparatus.fragility import DamageState, FragilityModel, Stack
from checker.installation.assumptions.seismic import BUILDING
from checker.installation.design import apparatus
from checker.installation.model import Installation
from checker.phrase import CodeName, Phrase, join, say
from checker.probability.distributions import Samples
from checker.quantities.prose import prose
from checker.storage.tree import Place

Shears = Mapping[str, float | tuple[str, ...]]  # by code: N, or the facts that it lacks

_OWN_MODEL = "building.fragility_model"


class State(NamedTuple):
    name: str
    curve: Curve
    loss_share: float = 1.0


class LoadedPart(NamedTuple):
    """Moments in N·m."""

    name: str
    per_g: float
    steady: float
    strength: float
    cov: float

    def moment(self, pga: Samples) -> Samples:
        """The bending moment in N·m at each acceleration, in g."""
        return self.per_g * pga + self.steady

    def failure(self, pga: Samples) -> Samples:
        """The chance that the part breaks at each acceleration, in g."""
        return fragility.rated(self.moment(pga), self.strength, self.cov)


class Fragility(NamedTuple):
    """Its states run from the lightest to the worst, and it is out of service from `fails_at` on."""

    name: str
    states: tuple[State, ...]
    fails_at: int = 0
    parts: tuple[LoadedPart, ...] = ()


@dataclass(frozen=True)
class Item:
    """`fragility` is None if the file lacks the facts in `missing`. It is `rated` if the file sets out to give one.

    It is `unanchored` if its anchorage is absent or too weak, and its model has a curve for that.
    """

    name: str
    fragility: Fragility | None
    missing: tuple[str, ...] = ()
    rated: bool = True
    cost: float | None = None
    count: int = 1
    amplification: float = 1.0
    unanchored: bool = False
    section: str = "building"  # where the file describes it


class Items:
    def __init__(self, installation: Installation, assumptions: Assumptions) -> None:
        self.installation, self.assumptions = installation, assumptions
        self.sources: dict[str, Assumption] = {}
        self._built: dict[str | None, Fragility] = {}

    @cached_property
    def catalogue(self) -> Catalogue:
        return Catalogue(self.installation)

    def figure(self, name: str) -> float:
        """An assumption that is one figure, in SI units."""
        return float(self.assumptions.value(name).value)

    def equipment(self, weakly_anchored: Container[str] = ()) -> Iterator[Item]:
        """Each transformer and piece of equipment as an item. A loose one takes any unanchored curve of its model."""
        for place, name, unit in apparatus(self.installation):
            weak = unit.anchored is False or name in weakly_anchored
            loose = self.catalogue.unanchored(unit.model) if unit.model and weak else None
            found, missing = self._of_unit(place, unit, loose)
            yield Item(
                name=name,
                fragility=found,
                missing=tuple(f"{place[0]}.{key}" for key in missing),
                rated=bool(unit.model or unit.nominal_resistance or unit.median_capacity),
                cost=unit.failure_cost,
                count=getattr(unit, "count", None) or 1,
                amplification=unit.amplification.value if unit.amplification else 1.0,
                unanchored=loose is not None,
                section=str(place[0]),
            )

    def building(self, shears: Shears) -> Item:
        """The building as an item: from its own model, or else from its capacity against the greatest base shear."""
        building, pga = self.installation.building, self.installation.site.pga
        item = partial(Item, BUILDING, cost=building.failure_cost)
        if building.fragility_model:
            model = self.catalogue.find(building.fragility_model, None, ("building", "fragility_model"))
            return item(self._of_model(model, _OWN_MODEL)) if model else item(None, (_OWN_MODEL,))
        if not building.lateral_capacity:
            return item(None, ("building.lateral_capacity",), rated=False)
        known = {code: shear for code, shear in shears.items() if isinstance(shear, float)}
        missing = [path for shear in shears.values() if isinstance(shear, tuple) for path in shear or (_OWN_MODEL,)]
        if not shears:
            missing.append("codes")
        if not pga or not pga.value:
            missing.append("site.pga")
        if missing or not pga:
            return item(None, tuple(dict.fromkeys(missing)))
        code = max(known, key=known.__getitem__)
        per_g, index = known[code] / pga.to("g"), self.building_index()
        state = State("failure", lambda pga: fragility.failure_at(index(per_g * pga)))
        return item(Fragility(say("capacity against {}", CodeName(code)), (state,)))

    def building_index(self) -> Callable[[ArrayLike], Samples]:
        """The building's reliability index against a base shear in N."""
        assert self.installation.building.lateral_capacity
        return partial(
            fragility.building_index,
            capacity=self.installation.building.lateral_capacity.value,
            load_cov=self.figure("building_load_cov"),
            resistance_cov=self.figure("building_resistance_cov"),
        )

    def _of_unit(
        self, place: Place, unit: Apparatus, loose: FragilityModel | None
    ) -> tuple[Fragility | None, tuple[str, ...]]:
        """A unit's fragility, or the keys that it lacks for one. `loose` is its unanchored model, if that applies."""
        if unit.nominal_resistance:
            return Fragility(
                say("rated {}", as_written(unit.nominal_resistance)),
                (self._rated_state(unit.nominal_resistance.to("g")),),
            ), ()
        if unit.median_capacity and unit.dispersion:
            state = DamageState(name="failure", median=unit.median_capacity, dispersion=unit.dispersion)
            name = say("lognormal, {} and {}", as_written(unit.median_capacity), as_written(unit.dispersion))
            return Fragility(name, (_state_with_curve(state),)), ()
        if not unit.model:
            return None, ("dispersion" if unit.median_capacity else "nominal_resistance",)
        stated = self.catalogue.find(unit.model, unit.anchored, (*place, "model"))
        model = loose or stated
        if model is None:
            return None, ("anchored",)
        if model.floor_acceleration and not unit.amplification and (not unit.elevation or unit.elevation.value):
            return None, ("amplification" if unit.elevation else "elevation",)
        return self._of_model(model, f"{place[0]}.model"), ()

    def _rated_state(self, nominal: float) -> State:
        """The one damage state of a unit with this nominal resistance, in g."""
        return State("failure", partial(fragility.rated, nominal=nominal, cov=self.figure("resistance_cov")))

    def _of_model(self, model: FragilityModel, path: str) -> Fragility:
        """A model's fragility, which is built only once."""
        if model.name not in self._built:
            self._built[model.name] = self._build_fragility(model, path)
        return self._built[model.name]

    def _build_fragility(self, model: FragilityModel, path: str) -> Fragility:
        """Build a model's fragility from its rating, its stack or its damage states, and record its source."""
        name, own = str(model.name), model in self.installation.risk.seismic.models
        source = THE_FILE
        if model.source:
            source = Phrase(model.source) if own else prose(model.source)
        self.sources[name] = Assumption(
            path, name, _summary(model, own), "user" if own else "default", source, None if own else "estimate"
        )
        if model.nominal_resistance:
            return Fragility(name, (self._rated_state(model.nominal_resistance.to("g")),))
        if model.stack:
            parts = tuple(self._loaded_parts(model.stack))
            whole = State("failure", lambda pga: fragility.in_series(part.failure(pga) for part in parts))
            return Fragility(name, (whole,), parts=parts)
        names = [state.name for state in model.states]
        return Fragility(name, tuple(map(_state_with_curve, model.states)), names.index(model.fails_at or names[0]))

    def _loaded_parts(self, stack: Stack) -> Iterator[LoadedPart]:
        """Each part of a stack, with its bending moments and its strength."""
        for part in stack.parts:
            assert part.strength
            per_g, steady = moments(stack, part, self.figure("wind_share"), self.figure("terminal_share"))
            yield LoadedPart(str(part.name), per_g, steady, part.strength.value, self.figure("resistance_cov"))


def _state_with_curve(state: DamageState) -> State:
    """Give a damage state its curve: lognormal if it has a dispersion, and else two-sided."""
    given: dict[str, Any] = {key: value for key, value in state if value is not None}
    points = {key: given[key].to("g") for key in ("minimum", "p16", "median", "p84") if key in given}
    curve = partial(fragility.two_sided, **points)
    if state.dispersion:
        curve = partial(fragility.lognormal, **points, dispersion=state.dispersion.value)
    return State(str(state.name), curve, state.loss_share.value if state.loss_share else 1.0)


def _summary(model: FragilityModel, stated: bool) -> Phrase:
    """A model's figures in one line, for the list of assumptions."""

    def named(name: object, value: object) -> Phrase:
        """A name, followed by its value as it is written."""
        return say("{} {}", str(name), as_written(value, stated=stated))

    if model.stack:
        return join("; ", (named(part.name, part.strength) for part in model.stack.parts))
    states = []
    for state in model.states:
        figures = (named(key, value) for key, value in state if value and key != "name")
        states.append(say("{}: {}", str(state.name), join(", ", figures)))
    return join("; ", states) or named("rated", model.nominal_resistance)
