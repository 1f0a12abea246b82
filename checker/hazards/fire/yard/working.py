"""One yard's pools and exposures, as the result has them."""

import math
from collections.abc import Iterator

import numpy as np

from checker.hazards.fire.inputs import Inputs
from checker.hazards.fire.results import Contour, Exposed, PoolFire
from checker.hazards.fire.yard.fire import YardFire
from checker.hazards.fire.yard.pool import duration
from checker.hazards.fire.yard.radiation import thermal_dose
from checker.hazards.probit import probit
from checker.installation.columns import PAIRS
from checker.installation.design import Design
from checker.installation.fields.section import entry_names


def pool_fires(design: Design, fire: YardFire, inputs: Inputs) -> Iterator[PoolFire]:
    """Each unit's pool fire, with the reach of each level of flux."""
    pools, levels = fire.pools, sorted(inputs.value("flux_levels").items(), key=lambda level: -level[0].value)
    reaches = [pools.reach(np.full(1, level.value)) for level, _ in levels]
    at_full_heat = duration(pools.energy, pools.release)
    in_tank = pools.in_tank * (1 - pools.drained)
    burns_on = in_tank * (1 - inputs.mean("liquid_released")) if in_tank.any() else in_tank
    longest = np.maximum(pools.in_tank, at_full_heat + burns_on)
    for at, name in enumerate(entry_names(design.transformers)):
        contours = (
            Contour(level.value / 1e3, float(reach[at] + pools.overflow[at]) if reach[at] else None, effect)
            for (level, effect), reach in zip(levels, reaches, strict=True)
        )
        figures = pools.area[at], pools.release[at] / 1e6, pools.flame[at]
        area, heat, flame = map(float, figures)
        minutes = (float(seconds[at]) / 60 or None for seconds in (at_full_heat + burns_on, at_full_heat, longest))
        duration_min, full_heat_min, longest_min = minutes
        yield PoolFire(name, area, heat, flame, duration_min, tuple(contours), full_heat_min, longest_min)


def exposures(design: Design, fire: YardFire, inputs: Inputs) -> Iterator[Exposed]:
    """The heat on each exposure, and for a boundary the chance of death there."""
    heat = fire.heating
    for at, pair in enumerate(design.entries(PAIRS)):
        if pair.stands_in and np.isnan(heat.distance[at]):
            continue
        flux, dies = _finite_or_none(heat.flux[at] / 1e3), None
        if pair.kind == "boundary" and flux is not None:
            dose = thermal_dose(heat.flux[[at]], inputs.mean("escape_time"))
            dies = probit(dose, **inputs.value("heat_probit")).item()
        distance, unshielded = _finite_or_none(heat.distance[at]), _finite_or_none(heat.unshielded[at] / 1e3)
        ignites, downwind = float(heat.ignites[at]), _finite_or_none(heat.downwind[at] / 1e3)
        yield Exposed(pair.id, pair.unit, flux, pair.kind, distance, unshielded, ignites, dies, downwind)


def _finite_or_none(value: float) -> float | None:
    return float(value) if math.isfinite(value) else None
