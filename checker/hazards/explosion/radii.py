"""From the arc's energy to the blast, and how far each of its effects reaches."""

import math
from typing import NamedTuple

import numpy as np

from checker.hazards.assumptions import Assumptions
from checker.hazards.explosion.arc import oil_vaporised, recorded_energy
from checker.hazards.explosion.blast import Curve, named_curve, own_curve
from checker.hazards.explosion.inputs import BAR, MJ, NO_FUEL, PREFIX, Lack, Notes, number, refusal, unset
from checker.hazards.explosion.results import Radius
from checker.hazards.wording import as_written, figure
from checker.installation.assumptions.explosion import in_order
from checker.phrase import Phrase, say
from checker.probability.distributions import Samples

_ARC = ("arc_current", "arc_voltage", "clearing_time")


class Blast(NamedTuple):
    """Energies are in J, the oil in mol and the TNT in kg. The radii are at the mean."""

    arc: Samples
    oil: Samples
    released: Samples
    tnt: Samples
    curve: Curve  # with the congestion factor in it
    radii: tuple[Radius, ...]


def energy_lacks(inputs: Assumptions) -> list[str]:
    """The paths that the arc energy still needs."""
    if inputs.given("fault_energy") or inputs.given("waveform"):
        return []
    lacking = unset(inputs, *_ARC)
    return lacking if len(lacking) < len(_ARC) else [PREFIX + "fault_energy"]


def arc_energy(inputs: Assumptions) -> Samples:
    """Samples of the arc's energy in J: as given, from a waveform, or as current × voltage × clearing time."""
    if inputs.given("fault_energy"):
        return inputs.draw("fault_energy")
    if inputs.given("waveform"):
        path = inputs.installation.beside(inputs.value("waveform"), ("risk", "explosion", "waveform"))
        return np.array([recorded_energy(path)])
    return np.asarray(math.prod(inputs.draw(name) for name in _ARC))


def blast_of(inputs: Assumptions) -> tuple[Blast | None, Notes]:
    """Work out the blast from the arc energy: the oil boiled, its TNT equivalent, and the radius of each effect."""
    site, given = inputs.installation, inputs.installation.risk.explosion
    if lacking := energy_lacks(inputs):
        wanted = lacking != [PREFIX + "fault_energy"] or not (given.scenarios.classes or given.vent)
        return None, [Lack("the blast radii", lacking)] if wanted else []
    if (heating := number(inputs, "boiling_point") - number(inputs, "ambient_temperature")) < 0:
        raise refusal(inputs, "boiling_point", "is below the ambient temperature; correct one")
    arc = arc_energy(inputs)
    oil = oil_vaporised(arc, number(inputs, "heat_of_vaporisation"), number(inputs, "specific_heat"), heating)
    released = oil * number(inputs, "heat_of_combustion") * MJ
    tnt = released * number(inputs, "tnt_equivalence")
    value = inputs.value
    curve = own_curve(in_order(value("blast_table"))) if given.blast_table else named_curve(value("blast_curve"))
    curve = curve._replace(pressure=curve.pressure * number(inputs, "congestion_factor"))
    radii, notes = [], Notes()
    for level, effect in sorted(value("effect_levels").items(), key=lambda row: row[0].value):
        z = curve.scaled_distance(level.value)
        radii.append(Radius(level.value / BAR, None if z is None else z * math.cbrt(tnt.mean()), effect))
        if z is None:
            notes.append(
                say(
                    "{} has no radius: it is {}.",
                    as_written(level, stated=given.effect_levels is not None),
                    outside(curve),
                )
            )
    if arc.size > 1:
        notes.append("The arc energy is uncertain. The radii are at its mean, and may be exceeded.")
    if site.location == "outdoor":
        notes.append("The blast method is for an enclosed unit. Outdoors the vapour is not confined.")
    if any(unit.insulation not in ("mineral oil", None, *NO_FUEL) for unit in site.transformers):
        notes.append("Silicone and esters get no credit: they take the oil's properties and frequency.")
    return Blast(arc, oil, released, tnt, curve, tuple(radii)), notes


def outside(curve: Curve) -> Phrase:
    """The words for a pressure that the blast curve does not reach."""
    least, most = (figure(curve.pressure[end], "bar", 3) for end in (-1, 0))
    return say(
        "outside the range of the blast curve ({}: {} to {}, with the congestion factor)", curve.name, least, most
    )
