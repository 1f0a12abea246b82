"""How often a unit explodes."""

from checker.hazards.assumptions import Assumptions
from checker.hazards.explosion.inputs import NO_FUEL, Notes, unset
from checker.probability.distributions import Samples
from checker.quantities.units import YEAR


def frequency_lacks(inputs: Assumptions) -> list[str]:
    """The paths that the frequency of explosions still needs."""
    lacking = unset(inputs, "failure_frequency")
    return lacking if inputs.installation.transformers else [*lacking, "transformers"]


def frequency_of(inputs: Assumptions) -> tuple[Samples | None, Notes]:
    """Explosions a year, over every unit whose liquid can burn."""
    if frequency_lacks(inputs):
        return None, []
    units, notes = [unit for unit in inputs.installation.transformers if unit.count != 0], Notes()
    count = sum(unit.count or 1 for unit in units if unit.insulation not in NO_FUEL)
    if any(unit.insulation is None for unit in units):
        notes.append("A unit whose insulation is not stated is counted as one that can explode.")
    if any(unit.insulation in NO_FUEL for unit in units):
        notes.append("Units with no liquid that burns are not counted. Arc blast itself is not modelled.")
    return count * inputs.draw("failure_frequency") * YEAR * inputs.draw("explosion_probability"), notes
