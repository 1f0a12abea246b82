"""The fire of each outdoor unit, and how far its heat reaches. SI units, with a row for each unit."""

from typing import NamedTuple

import numpy as np

from checker.hazards.fire.facts import FUELS, UNITS, Facts
from checker.hazards.fire.fuel import liquid_volumes
from checker.hazards.fire.inputs import Inputs
from checker.hazards.fire.room.fire import containment
from checker.hazards.fire.yard import pool
from checker.hazards.fire.yard.radiation import emissive_power, flame_above, solid_flame
from checker.hazards.wording import figure
from checker.installation.columns import Array
from checker.phrase import FactName, say

NEAREST = 0.01  # m from the flame, for anything that it touches
_ALL_ITS_HEAT = 1.0  # a flame gives off no more than it releases, which matters only for a weak one
_SOLID_AREA = 1.0  # m², of a fire with no pool
_WIDEST = 50.0  # m


class Pools(NamedTuple):
    """The pool fire of each outdoor unit.

    `bund_radius` is that of a circle with the bund's area, and `overflow` is how far the pool passes the bund.
    `drained` is the share of the spill that sinks into a stone pit.

    A pool that overflows starts in its bund, so it is given the `brightness` of that narrower, less smoky flame, over
    its own. One whose size is assumed has that of a flame with no smoke. A fire with no pool has no `energy`, and
    neither has a pool whose flame would be lower than that fire's, which takes its place.

    `heats_for` is the time for which it heats an exposure. `in_tank` is how long all the liquid would burn in the tank.
    """

    area: Array
    release: Array
    energy: Array
    bund_radius: Array
    overflow: Array
    brightness: Array
    drained: Array
    heats_for: Array
    in_tank: Array

    @property
    def flame(self) -> Array:
        """The flame's height in m."""
        return pool.flame_height(self.release, self.area)

    def take(self, rows: Array) -> "Pools":
        """Keep only the pools at these rows."""
        return Pools(*(figure[rows] for figure in self))

    def highest_flux(self, distance: Array, top: Array, foot: Array | float = 0.0) -> Array:
        """The highest flux in W/m², `distance` m from the pool, on anything from `foot` to `top` m above it.

        Either height may be unknown. What is below the pool is taken to be level with it.
        """
        heights = np.fmax([np.zeros_like(self.flame), np.fmin(top, self.flame / 2)], foot)
        return np.asarray(
            self.brightness * solid_flame(self.release, self.area, distance, heights, _ALL_ITS_HEAT).max(axis=0)
        )

    def flux_above(self, distance: Array, height: Array, hidden: Array) -> Array:
        """The flux in W/m² on a target `height` m up, which cannot see the lowest `hidden` m of the flame."""
        return np.asarray(
            self.brightness * flame_above(self.release, self.area, distance, height, hidden, _ALL_ITS_HEAT)
        )

    def reach(self, flux: Array) -> Array:
        """The m from the pool's edge to where the highest flux falls to `flux` W/m²; zero if it is never so high."""
        near, far = np.zeros_like(self.area), np.sqrt(self.release / flux)
        for _ in range(30):
            middle = (near + far) / 2
            hotter = self.highest_flux(np.maximum(middle, NEAREST), np.full(1, np.nan)) > flux
            near, far = np.where(hotter, middle, near), np.where(hotter, far, middle)
        return near


def pools(facts: Facts, inputs: Inputs) -> list[Pools]:
    """Work out each unit's pool fire; and then, if any overflows, the narrower but longer fire in its bund.

    One unit burns at a time. The inputs are taken at their means.
    """
    volume = np.nan_to_num(liquid_volumes(facts, inputs))
    bund, escapes = _bund(facts, inputs, volume), np.fmax(volume - _held(facts), 0)
    stone = facts.among("yard.base", "curbed stone")
    pit = facts.sites.rows(UNITS).spread(
        stone & (facts.among("room.drain", True) | facts.among("spills.flame_trap", True))
    )
    drained = pit * (1 - escapes / np.maximum(volume, 1e-12))
    found = [_through_stone(facts, inputs, _pool(facts, inputs, volume, bund, np.zeros(1)), volume, drained)]
    if escapes.any():
        inputs.warn(True, "The containment holds less than a unit's liquid, so the pool spreads beyond it.")
        # A wider pool is a shorter one. Each takes the time of the widest, so that more containment never does harm.
        briefest = np.minimum(_pool(facts, inputs, volume, bund, volume).heats_for, found[0].heats_for)
        spilt = _through_stone(facts, inputs, _pool(facts, inputs, volume, bund, escapes), volume, drained)
        found.insert(0, spilt._replace(heats_for=briefest))
    inputs.warn(
        pool.diameter(found[0].area) > _WIDEST,
        say("A pool is over {} across, so its flux is only a rough guide.", figure(_WIDEST, "m")),
    )
    return found


def _held(facts: Facts) -> Array:
    """The m³ that each unit's containment holds: the less of the yard's and its own bund's. NaN if neither is known."""
    yard = facts.sites.rows(UNITS).spread(containment(facts))
    return np.asarray(np.fmin(yard, facts.number(f"{UNITS}.own_bund_volume")))


def _bund(facts: Facts, inputs: Inputs, volume: Array) -> Array:
    """The area of each unit's bund, in m²; zero if it has no liquid that burns."""
    bund = facts.number(f"{UNITS}.containment_area")
    if (unknown := np.isnan(bund) & (volume > 0)).any():
        inputs.warn(
            True,
            say(
                "The size of the pool is assumed from the liquid's volume.{advice} Give {}.",
                FactName(f"{UNITS}.containment_area"),
            ),
        )
        bund = np.where(unknown, inputs.mean("bund_size") * volume ** (2 / 3), bund)
    return np.where(volume > 0, bund, 0.0)


def _burning(facts: Facts, inputs: Inputs, areas: Array) -> tuple[Array, Array]:
    """The heat release of pools of each unit's liquid with these areas, and the heat in a m³ of it."""
    releases, heats = np.zeros_like(areas), np.zeros(areas.shape[-1])
    for liquid in dict.fromkeys(FUELS.values()):
        if (units := facts.burning(liquid)).any():
            rate, heat, absorption = (inputs.mean(key, liquid) for key in ("burning_rate", "liquid_heat", "absorption"))
            releases = np.where(units, pool.heat_release(areas, rate, heat, absorption), releases)
            heats = np.where(units, inputs.mean("liquid_density", liquid) * heat, heats)
    return releases, heats


def _tank_area(volume: Array) -> Array:
    """The plan area of a tank, in m², as that of a cube of its liquid."""
    return np.asarray(np.maximum(volume ** (2 / 3), _SOLID_AREA))


def _pool(facts: Facts, inputs: Inputs, volume: Array, bund: Array, escapes: Array) -> Pools:
    """Each unit's fire, where so many m³ escape its bund and none drain away."""
    mean, areas = inputs.mean, np.array([bund, bund])
    if escapes.any():
        areas[1] += escapes / mean("ground_depth")
    if volume.any():
        areas = np.minimum(areas, volume / mean("spill_depth"))
    (*releases, of_tank), heat = _burning(facts, inputs, np.array([*areas, _tank_area(volume)]))
    energy = inputs.times(volume * heat, "liquid_released")
    flames = pool.flame_height(np.array(releases), areas)
    held, area, release = areas[0], *(np.where(flames[1] > flames[0], each[1], each[0]) for each in (areas, releases))
    if (solid := flames.max(axis=0) <= pool.flame_height(mean("solid_fire_heat"), np.full(1, _SOLID_AREA))).any():
        held, area = (np.where(solid, _SOLID_AREA, each) for each in (held, area))
        release, energy = np.where(solid, mean("solid_fire_heat"), release), np.where(solid, 0.0, energy)
    overflow = (pool.diameter(area) - pool.diameter(held)) / 2
    start = np.where(facts.missing(f"{UNITS}.containment_area") & ~solid, 0.0, held)
    brightness = emissive_power(release, start, None) / emissive_power(release, area, None)
    heats_for, in_tank = _heats_for(inputs, energy, release), volume * heat * ~solid / np.maximum(of_tank, 1.0)
    radius = pool.diameter(bund) / 2
    return Pools(area, release, energy, radius, overflow, brightness, np.zeros_like(area), heats_for, in_tank)


def _heats_for(inputs: Inputs, energy: Array, release: Array) -> Array:
    """The s until a pool burns out or the exposures are cooled. No fire has less fuel than one with no pool."""
    longest = inputs.mean("exposure_time")
    fuel = np.maximum(energy, longest * inputs.mean("solid_fire_heat"))
    return np.asarray(np.minimum(pool.duration(fuel, release), longest))


def _through_stone(facts: Facts, inputs: Inputs, fires: Pools, volume: Array, drained: Array) -> Pools:
    """Shrink each fire to its tank, and cut its fuel, as far as its spill drains through stone.

    Oil that sinks below the stone goes out (Heskestad and Dobson 1997). The flame keeps the brightness that it had.
    """
    if not (drained := drained * (fires.energy > 0)).any():
        return fires
    area = fires.area - drained * np.maximum(fires.area - _tank_area(volume), 0)
    release = np.where(drained > 0, _burning(facts, inputs, area)[0], fires.release)
    energy = fires.energy * (1 - drained * (1 - inputs.mean("burns_over_stone")))
    dimmer = emissive_power(release, fires.area, None) / emissive_power(release, area, None)
    return fires._replace(
        area=area,
        release=release,
        energy=energy,
        brightness=fires.brightness * dimmer,
        drained=drained,
        heats_for=np.minimum(fires.heats_for, _heats_for(inputs, energy, release)),
    )
