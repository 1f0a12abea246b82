"""The file's scenarios of arc energy and oil mist, and the loads that they put on the walls."""

from dataclasses import replace

from checker.errors import quoted
from checker.hazards.assumptions import Assumptions
from checker.hazards.explosion import loads
from checker.hazards.explosion.inputs import BAR, MJ, Lack, Notes, assumption, enclosure_volume, number, refusal, unset
from checker.hazards.explosion.results import Loads, Scenario
from checker.installation.assumptions.explosion import in_order
from checker.phrase import say
from checker.probability.distributions import Samples
from checker.quantities.units import YEAR

_YIELDS = ("scenarios.gas_cloud", "scenarios.mist_cloud")


def loads_of(inputs: Assumptions, explosions: Samples | None) -> tuple[Loads | None, Notes]:
    """The pressure and the frequency of each scenario, and the design load that follows."""
    if lacking := unset(inputs, "scenarios.classes"):
        return None, [Lack("the scenarios", lacking)]
    notes, volume = Notes(), None
    frequency = inputs.draw("scenarios.frequency") * YEAR if inputs.given("scenarios.frequency") else explosions
    if frequency is None:
        notes.append(Lack("the scenarios' frequencies", unset(inputs, "scenarios.frequency")))
    if lacking := unset(inputs, *_YIELDS):
        notes.append(Lack("the cloud volumes", lacking))
    yields = [] if lacking else [number(inputs, name) for name in _YIELDS]
    table = _pressure_table(inputs)
    if table is None and yields:
        volume, more = enclosure_volume(inputs, "a screening estimate of the pressures")
        notes += more
    scenarios = _scenarios(inputs, frequency, yields, table, volume)
    result = Loads(scenarios, "your table" if table else "screening estimate" if volume else None)
    if volume:
        notes.append(
            say(
                "The scenario pressures are a screening estimate for a closed room, with no venting, flame "
                "acceleration or reflection. Do not design to them.{advice} Give CFD results as {}.",
                assumption("scenarios.pressures"),
            )
        )
    return _with_exceedance(inputs, result) if result.pressures_from and frequency is not None else result, notes


def _scenarios(
    inputs: Assumptions,
    frequency: Samples | None,
    yields: list[float],
    table: loads.Pressures | None,
    volume: float | None,
) -> tuple[Scenario, ...]:
    """Each class of arc energy and oil mist, with its frequency, cloud volume and pressure where known."""
    scenarios = []
    for energy, each in inputs.value("scenarios.classes").items():
        for mist, share in each["mist"].items():
            cloud = loads.cloud_volume(energy.value, mist.value, *yields) if yields else None
            pressure = None
            if table is not None and (pressure := table.get(loads.class_key(energy.value, mist.value))) is None:
                message = f"has no pressure for {quoted(energy)} with mist {mist}; give one for every scenario"
                key = "scenarios.pressures_file" if inputs.given("scenarios.pressures_file") else "scenarios.pressures"
                raise refusal(inputs, key, message)
            if volume and cloud is not None:
                pressure = loads.screening_pressure(cloud, volume, number(inputs, "scenarios.closed_pressure"))
            yearly = None if frequency is None else float(frequency.mean()) * each["probability"].value * share.value
            bar = None if pressure is None else pressure / BAR
            scenarios.append(Scenario(energy.value / MJ, mist.value, yearly, cloud, bar))
    return tuple(scenarios)


def _pressure_table(inputs: Assumptions) -> loads.Pressures | None:
    """The user's own pressure for each scenario, from a CSV file or the installation; None if there are none."""
    if inputs.given("scenarios.pressures_file"):
        place = ("risk", "explosion", "scenarios", "pressures_file")
        return loads.read_pressures(inputs.installation.beside(inputs.value("scenarios.pressures_file"), place))
    if not inputs.given("scenarios.pressures"):
        return None
    rows = inputs.value("scenarios.pressures").items()
    return {loads.class_key(energy.value, mist): p for energy, row in rows for mist, p in in_order(row)}


def _with_exceedance(inputs: Assumptions, result: Loads) -> Loads:
    """Add the exceedance curve, the design load, and how often the walls' strength is exceeded."""
    curve, target = loads.exceedance(result.scenarios), number(inputs, "scenarios.target_frequency") * YEAR
    strength = inputs.installation.room.wall_strength
    return replace(
        result,
        exceedance=curve,
        target_frequency=target,
        design_load_bar=loads.design_load(curve, target),
        wall_strength_bar=strength.value / BAR if strength else None,
        wall_exceeded_frequency=loads.frequency_above(curve, strength.value / BAR) if strength else None,
    )
