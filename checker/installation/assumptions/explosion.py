"""What the explosion model is told. The defaults are with the hazard."""

from collections.abc import Iterable, Iterator
from typing import Annotated, Any, Self

from pydantic import model_validator

from checker.errors import quoted
from checker.installation.fields.compound import Keys, Several, Table
from checker.installation.fields.estimates import Amount, Estimate, Frequency, Probability, Uncertain
from checker.installation.fields.kinds import Kind, Magnitude, Number, Text, Words, about
from checker.installation.fields.section import Distance, Section
from checker.phrase import listed
from checker.quantities.numbers import parse_number, significant
from checker.quantities.units import PLAIN, Quantity
from checker.storage.models import raise_faults
from checker.storage.tree import Place

ROUNDING = 0.005  # how far from 100 % the probabilities of a set of classes may add up


class InOneUnit(Kind):
    """A value in a unit that the table of units lacks. It is held as written, and never converted."""

    def __init__(self, unit: str, least: float) -> None:
        self.unit, self.least = unit, least

    def parse(self, text: str) -> Quantity:
        number = text.replace("°", "").removesuffix(self.unit.replace("°", ""))
        if number == text.replace("°", "") or (value := parse_number(number)) < self.least:
            raise ValueError(f"{quoted(text)} will not do; give {self.hint()}, {self.least:g} or more, with that unit")
        return Quantity(float(value), PLAIN, text, self.unit)

    def dump(self, value: Quantity) -> str:
        return value.text

    def schema(self) -> dict[str, Any]:
        return {"type": ["string", "null"], "pattern": f"{self.unit.replace('°', '')}$"}

    def hint(self) -> str:
        return f"a value in {self.unit}"


_SHARE, _RATIO, _RATE = Magnitude("%", most=1), Magnitude("", nonzero=True), Magnitude("/yr", nonzero=True)
_PRESSURE, _ENERGY = Magnitude("bar", nonzero=True), Magnitude("MJ", nonzero=True)
_PEOPLE, _NAME = Number(0, 1000, whole=True), Text(required=True)
_LIMITS = ("intolerable", "acceptable", "individual_intolerable", "individual_acceptable")
CRITERIA = Keys(
    {"name": _NAME},
    {**dict.fromkeys(_LIMITS, _RATE), "slope": Number(-3, 0), "at_deaths": Number(1, 100_000, whole=True)},
    short="name",
)
PROBIT = Keys({"constant": Number(-100, 100), "slope": Number(0.01, 100)})
_INJURED = Keys({"people": Number(0, 100_000)}, {"value": Number(0)}, short="people")

Rows = dict[Any, Any] | None
Pressure = Annotated[Quantity | None, _PRESSURE]
Temperature = Annotated[Quantity | None, InOneUnit("°C", -100)]
CloudYield = Annotated[Quantity | None, Magnitude("m3/MJ")]
FileName = Annotated[str | None, Text()]


class Scenarios(Section):
    """Secondary explosions by class of arc energy and of oil mist."""

    frequency: Frequency = about(
        "scenario frequency", "Of all scenarios together; without it, that of explosions.", "1e-3 /yr"
    )
    classes: Annotated[
        Rows, Table(_ENERGY, Keys({"probability": _SHARE, "mist": Table(Magnitude(""), _SHARE, 20)}), 50)
    ] = about("classes", "Each arc energy's `probability`, and under `mist` that of each multiple of oil mist.")
    gas_cloud: CloudYield = about("gas cloud", "Flammable cloud from the arc's gases, by arc energy.", "15.1 m3/MJ")
    mist_cloud: CloudYield = about("mist cloud", "What each multiple of oil mist adds to it.", "16.7 m3/MJ")
    pressures: Annotated[Rows, Table(_ENERGY, Table(Magnitude(""), Magnitude("bar"), 20), 50)] = about(
        "pressures", "Your CFD overpressures, by arc energy and then by mist; without them, a screening estimate."
    )
    pressures_file: FileName = about("pressures file", "The same as CSV: energy, mist, pressure.", "cfd.csv")
    closed_pressure: Pressure = about("closed pressure", "For screening: that of a cloud that fills the room.", "8 bar")
    target_frequency: Annotated[Quantity | None, _RATE] = about(
        "target frequency", "How often the design load may be exceeded.", "1e-4 /yr"
    )

    @model_validator(mode="after")
    def _classes_are_whole(self) -> Self:
        """Refuse classes whose probabilities do not add up to 100 %, and pressures that are given in two ways."""
        raise_faults([*_class_faults(self.classes or {}), *_rivals(self, ["pressures"], ["pressures_file"])])
        return self


class ExplosionAssumptions(Section):
    """An arc in a liquid-filled transformer, the blast that follows, and who is there."""

    method: Annotated[str | None, Words("upper bound", "probit")] = about(
        "method", "The probit in format 2, and the upper bound in format 1, unless stated.", "probit", weighed_by=()
    )
    fault_energy: Annotated[Estimate | None, Uncertain(_ENERGY)] = about("arc energy", "Given directly.", "10.9 MJ")
    arc_current: Annotated[Estimate | None, Uncertain(Magnitude("kA", nonzero=True))] = about(
        "arc current", "With the next two, in place of the energy.", "40 kA"
    )
    arc_voltage: Annotated[Estimate | None, Uncertain(Magnitude("V", nonzero=True))] = about(
        "arc voltage", "Across the arc, not that of the system.", "2 kV"
    )
    clearing_time: Annotated[Estimate | None, Uncertain(Magnitude("ms", nonzero=True))] = about(
        "clearing time", "How long the arc lasts.", "80 ms"
    )
    waveform: FileName = about("waveform", "In place of the energy, a CSV of time, current and voltage.", "arc.csv")
    ambient_temperature: Temperature = about("ambient temperature", "From which the oil is heated.", "20 °C")
    boiling_point: Temperature = about("boiling point", "Of the oil.", "284 °C")
    specific_heat: Annotated[Quantity | None, InOneUnit("J/mol/K", 0)] = about(
        "specific heat", "Of the oil.", "605 J/mol/K"
    )
    heat_of_vaporisation: Annotated[Quantity | None, InOneUnit("J/mol", 1)] = about(
        "heat of vaporisation", "Of the oil.", "53000 J/mol"
    )
    heat_of_combustion: Annotated[Quantity | None, InOneUnit("MJ/mol", 0.001)] = about(
        "heat of combustion", "Of the oil.", "9.95 MJ/mol"
    )
    tnt_equivalence: Annotated[Quantity | None, Magnitude("kg/MJ", nonzero=True)] = about(
        "TNT equivalence", "TNT for the energy released.", "0.239 kg/MJ"
    )
    congestion_factor: Annotated[Quantity | None, Magnitude("", least=1, most=100)] = about(
        "congestion factor", "Multiplies the overpressure.", 1.75
    )
    blast_curve: Annotated[str | None, Words("Kingery-Bulmash", "Kinney-Graham")] = about(
        "blast curve", "Overpressure against scaled distance.", "Kingery-Bulmash"
    )
    blast_table: Annotated[Rows, Table(_RATIO, _PRESSURE, 500)] = about(
        "blast table", "Your own curve: scaled distances, as bare numbers in m/kg^(1/3), with their overpressures."
    )
    effect_levels: Annotated[Rows, Table(_PRESSURE, _NAME, 12)] = about(
        "effect levels", "The overpressures whose radii are wanted, each with its effect."
    )
    failure_frequency: Frequency = about("failure frequency", "Catastrophic failures of each unit.", "0.015 %/yr")
    explosion_probability: Probability = about("explosion probability", "Such a failure explodes.", "100 %")
    occupancy: Annotated[Rows, Table(_PEOPLE, _SHARE, 200)] = about(
        "occupancy", "Each number of people within reach, with its share of the year. By the upper bound, all die."
    )
    occupied_radius: Annotated[Estimate | None, Uncertain(Magnitude("m", nonzero=True))] = about(
        "occupied radius",
        "For the probit, people with no stated distance are spread evenly this far from the unit.",
        "20 m",
    )
    occupancy_by_distance: Annotated[
        tuple[dict[str, Any], ...] | None,
        Several(Keys({"share": _SHARE, "people": Table(Magnitude("m"), _PEOPLE, 12)}), 24),
    ] = about("occupancy by distance", "In its place: each `share` of the year, with the `people` at each distance.")
    exclusion_radius: Distance = about("exclusion radius", "People nearer than this are moved out to it.", "60 m")
    lethality: Annotated[Rows, Table(_PRESSURE, _SHARE, 6)] = about(
        "lethality", "Overpressures, each with the chance of death from there up; in place of the probit."
    )
    blast_yield: Probability = about(
        "share of the energy in the blast", "For the probit, of all that the arc's oil vapour could release.", "30 %"
    )
    death_probit: Annotated[Rows, PROBIT] = about(
        "probit for death by blast", "Its `constant`, and its `slope` on ln(bar)."
    )
    injury_probit: Annotated[Rows, PROBIT] = about(
        "probit for injury by blast", "Its `constant`, and its `slope` on ln(bar)."
    )
    injuries: Annotated[tuple[dict[str, Any], ...] | None, Several(_INJURED, 10)] = about(
        "injuries in an explosion",
        "In place of the probit, the `people` hurt, in classes that may each have a `value`.",
    )
    room_protects: Probability = about(
        "protection by the room", "A room that stands the pressure keeps the blast from the people outside it.", "90 %"
    )
    unproven_room: Probability = about(
        "unproven room", "A protected room stands, where that cannot be checked.", "50 %"
    )
    room_radius: Distance = about(
        "room radius", "People within this distance are in the room; without it, half the room's diagonal.", "5 m"
    )
    individual_presence: Annotated[Quantity | None, _SHARE] = about(
        "individual presence", "The most of the year that any one person is there.", "20 %"
    )
    property_damage: Amount = about("property damage", "Money per explosion, with downtime; left out unless given.")
    criteria: Annotated[Rows, CRITERIA] = about("criteria", "Tolerability: the name of a shipped set, or your own.")
    disproportion_factor: Annotated[float | None, Number(1)] = about(
        "disproportion factor", "Stands for `economics.disproportion_factor` if that is not given.", 10, weighed_by=()
    )
    enclosure_volume: Annotated[Quantity | None, Magnitude("m3", nonzero=True)] = about(
        "enclosure volume", "For screening and the vent; without it, that of the room.", "800 m3"
    )
    vent: Annotated[
        Rows,
        Keys(
            {
                "deflagration_index": Magnitude("bar*m/s", nonzero=True),
                "opening_pressure": Magnitude("bar"),
                "reduced_pressure": _PRESSURE,
            }
        ),
    ] = about("vent", "To size one: the gas's KG, the pressure that opens it, and the most that the room may see.")
    scenarios: Scenarios = Scenarios.model_construct()

    @model_validator(mode="after")
    def _values_agree(self) -> Self:
        """Refuse a thing that is given in two ways, and any occupancy, curve or criteria that cannot be right."""
        raise_faults(
            [
                *_rivals(self, ["fault_energy"], ["arc_current", "arc_voltage", "clearing_time"], ["waveform"]),
                *_rivals(self, ["blast_curve"], ["blast_table"]),
                *_rivals(self, ["lethality"], ["death_probit"]),
                *_rivals(self, ["injuries"], ["injury_probit"]),
                *_rivals(self, ["occupancy"], ["occupancy_by_distance"]),
                *_year_faults("occupancy", (self.occupancy or {}).values()),
                *_year_faults("occupancy_by_distance", (each["share"] for each in self.occupancy_by_distance or ())),
                *_crowd_faults(self.occupancy_by_distance or ()),
                *_curve_faults(self.blast_table, self.lethality),
                *_criteria_faults(self.criteria or {}),
            ]
        )
        return self


def in_order(table: dict[Quantity, Quantity]) -> list[tuple[float, float]]:
    """A table's SI values, by rising key."""
    return sorted((key.value, value.value) for key, value in table.items())


_Faults = Iterator[tuple[Place, str]]


def _rivals(section: Section, *ways: list[str]) -> _Faults:
    """Find fault with a thing that is given in more than one way. Each of the `ways` lists its keys."""
    used = [given[0] for way in ways if (given := [key for key in way if getattr(section, key) is not None])]
    if len(used) > 1:
        yield (used[-1],), f"{listed(used, 'and')} say the same thing; keep one, and in an option set the other to null"


def _year_faults(key: str, shares: Iterable[Quantity]) -> _Faults:
    """Find fault with shares of the year that add up to more than the whole of it."""
    if (total := sum(share.value for share in shares)) > 1 + 1e-9:
        yield (key,), f"the shares add up to {significant(100 * total)} % of the year; they must not overlap"


def _crowd_faults(situations: Iterable[dict[str, Any]]) -> _Faults:
    """Find the situations that have more people than the limit."""
    for index, situation in enumerate(situations):
        if sum(situation["people"].values()) > _PEOPLE.most:
            yield ("occupancy_by_distance", index), f"has more than {_PEOPLE.most:,} people, which is the limit"


def _class_faults(classes: dict[Quantity, dict[str, Any]]) -> _Faults:
    """Find each set of probabilities, of arc energies or of one energy's mists, that does not add up to 100 %."""
    sets: dict[Place, Any] = {
        ("classes", str(energy), "mist"): each["mist"].values() for energy, each in classes.items()
    }
    if classes:
        sets["classes",] = [each["probability"] for each in classes.values()]
    for place, shares in sets.items():
        if abs((total := sum(share.value for share in shares)) - 1) > ROUNDING + 1e-9:
            yield place, f"the probabilities add up to {significant(100 * total)} %; make them 100 %"


def _curve_faults(blast_table: Rows, lethality: Rows) -> _Faults:
    """Find fault with a blast curve that does not fall with distance, or a lethality that falls with pressure."""
    pressures = [pressure for _, pressure in in_order(blast_table or {})]
    if len(pressures) == 1 or pressures != sorted(set(pressures), reverse=True):
        yield ("blast_table",), "needs two rows or more, with the overpressure falling as the scaled distance grows"
    chances = [chance for _, chance in in_order(lethality or {})]
    if chances != sorted(chances):
        yield ("lethality",), "the chance of death must not fall as the overpressure rises"


def _criteria_faults(criteria: dict[str, Any]) -> _Faults:
    """Find what a user's own criteria lack, and any acceptable limit that is above its intolerable one."""
    if len(criteria) > 1:
        yield from (
            (("criteria", key), "is required; add it") for key in ("intolerable", "slope") if key not in criteria
        )
    for upper, lower in (_LIMITS[:2], _LIMITS[2:]):
        if lower in criteria and not (upper in criteria and criteria[lower].value <= criteria[upper].value):
            yield ("criteria", lower), f"needs {upper}, and must not be above it"
