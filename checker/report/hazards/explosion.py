"""The working of an explosion assessment, and of its options."""

from collections.abc import Iterator, Sequence
from typing import TypeVar

from checker.errors import quoted
from checker.hazards.explosion.inputs import PROBIT
from checker.hazards.explosion.results import ExplosionRisk, FNPoint, Loads, RoomCredit, Tolerability
from checker.installation.model import Installation
from checker.options.studies.explosion import ExplosionStudy
from checker.phrase import FactName, WorkName, join, listed, say, trimmed
from checker.quantities.numbers import rounded
from checker.quantities.prose import prose
from checker.report.digits import once_in, share, supported
from checker.report.document import Block, Cell, Heading, Marked, Paragraph, Table, Tone
from checker.report.hazards.explosion_charts import LOOKS, exceedance_chart, fn_chart, pressure_chart, zone_chart
from checker.report.units import Units
from checker.report.view import View

EVENT = "An explosion"
LIMITS = (
    "The blast is that of TNT in the open, times a factor for congestion. Tunnels and fragments are not modelled.",
    "Fire and smoke after the blast, and one unit setting off another, are not counted in the explosion risk.",
    "Scenario pressures are CFD results that were supplied, or a screening estimate. No CFD was done here.",
    "The vent formula is from second-hand accounts, and is used only within its range.",
)

_Curve = TypeVar("_Curve")
_TONES: dict[str, Tone] = {"intolerable": "bad", "ALARP": "open", "broadly acceptable": "good"}
_MOST_POINTS, _RAREST = 15, 1e-10


def in_brief(risk: ExplosionRisk) -> Iterator[str]:
    """Tell a client how tolerable the risk to life is."""
    words = {"ALARP": "tolerable only if lowered as far as is reasonably practicable"}
    if judged := risk.tolerability:
        verdicts = (f'{words.get(own.verdict, own.verdict)} by the criteria "{own.criteria.name}"' for own in judged)
        yield f"That risk to life is {'; and '.join(verdicts)}."


def risk_blocks(risk: ExplosionRisk, installation: Installation, currency: str, view: View) -> Iterator[Block]:
    """The blast radii, the risk to life, the loads on the walls and the vent, as far as each was worked out."""
    units = view.units
    if risk.radii:
        yield Heading(3, "Blast")
        yield Paragraph(
            f"An arc of {rounded(risk.arc_energy_mj)} MJ vaporises {rounded(risk.oil_vaporised_mol)} mol of oil, which "
            f"releases {rounded(risk.energy_released_mj, view.digits(4))} MJ, "
            f"as {units.show(risk.tnt_kg or 0, 'kg')} of TNT would. "
            + say("The radii are from {}. ", prose(risk.blast_curve or ""))
            + "They are an upper bound, since they take all of that energy."
        )
        radii = [
            (
                units.show(r.overpressure_bar, "bar"),
                units.show(r.distance_m, "m") if r.distance_m else "out of range",
                r.effect,
            )
            for r in risk.radii
        ]
        yield Table(("Overpressure", "Radius", "Effect"), radii, (0.18, 0.16, 0.66), ">><")
        yield pressure_chart(risk, units)
        if any(radius.distance_m for radius in risk.radii):
            yield zone_chart(risk, installation, units)
    if risk.tolerability:
        yield from _people_blocks(risk, view)
    if risk.loads:
        yield from _load_blocks(risk.loads, view)
    if risk.vent_area_m2:
        yield Heading(3, "Deflagration vent")
        yield Paragraph(f"By Bartknecht's formula, the vent needs an area of {units.show(risk.vent_area_m2, 'm2')}.")


def _people_blocks(risk: ExplosionRisk, view: View) -> Iterator[Block]:
    """The risk to life: the individual risk, its tolerability and the F-N curve."""
    yield Heading(3, "Risk to life")
    digits = supported(risk.deaths_per_year)
    if risk.method == PROBIT and (text := join(" ", _method_sentences(risk, view))):
        yield Paragraph(text)
    if risk.room:
        yield Paragraph(_room(risk.room, view.units))
    yield Paragraph(f"The most exposed person's risk of death is {view.chance(risk.individual_risk, digits)} a year.")
    verdicts: list[list[Cell]] = [
        [j.criteria.name, Marked(j.verdict, _TONES[j.verdict]), _crossings(j)] for j in risk.tolerability
    ]
    yield Table(("Criteria", "Verdict", "Why"), verdicts, (0.22, 0.18, 0.6))
    sources = (say("{}: {}.", quoted(j.criteria.name), j.criteria.source) for j in risk.tolerability)
    yield Paragraph(join(" ", sources), small=True)
    if fn := _shown(risk.fn):
        yield fn_chart([("this design", fn)], [judged.criteria for judged in risk.tolerability])
        step = -(-len(fn) // (view.most(_MOST_POINTS, _MOST_POINTS) or len(fn)))  # both ends are kept
        points = [
            (str(p.n), view.figure(p.frequency, digits), _once_in(p.frequency, digits, view))
            for p in (*fn[:-1:step], fn[-1])
        ]
        yield Table(("Deaths, N or more", "Times a year", "Once in, years"), points, (0.34, 0.33, 0.33), ">>>")


def _shown(fn: tuple[FNPoint, ...]) -> tuple[FNPoint, ...]:
    """Cut from an F-N curve the tail that is far below every criterion."""
    return tuple(point for point in fn if point.frequency >= _RAREST) or fn[:1]


def _method_sentences(risk: ExplosionRisk, view: View) -> Iterator[str]:
    """Say how the probit method works out deaths, and give the upper bound by the other method."""
    if not risk.radii:
        return
    yield "Only a part of that energy is taken to make the blast, and each person's harm goes by the overpressure."
    if bound := risk.upper_bound_deaths_per_year:
        method = WorkName("Gordon and Enright")
        yield say("The upper bound, by the method of {}, is {} deaths a year.", method, view.figure(bound, 2))


def _room(room: RoomCredit, units: Units) -> str:
    """Say how far the room protects the people outside it."""
    text = f"The room is built to {'vent' if room.protection == 'venting' else 'hold'} the pressure"
    if room.pressure_bar is not None:
        text += f", which is at most {units.show(room.pressure_bar, 'bar', 2)}"
        if room.wall_strength_bar is not None:
            text += f" on walls of {_pressure_or_dash(room.wall_strength_bar, units)}"
    return (
        f"{text}. It protects the people outside it in {share(room.protects)} of explosions. "
        f"Anyone within {units.show(room.radius_m, 'm', 2)} of the unit is taken to be inside."
    )


def _pressure_or_dash(value: float | None, units: Units) -> str:
    return "-" if value is None else units.show(value, "bar")


def _load_blocks(loads: Loads, view: View) -> Iterator[Block]:
    """Set out the explosion scenarios with their overpressures, and chart how often each is exceeded."""
    units = view.units
    yield Heading(3, "Scenarios and loads")
    if text := " ".join(_load_sentences(loads, view)):
        yield Paragraph(text)
    reached = {point.overpressure_bar: point.frequency for point in loads.exceedance}
    rows = [
        (
            f"{rounded(s.energy_mj)} MJ",
            view.figure(s.mist),
            "-" if s.cloud_m3 is None else units.show(s.cloud_m3, "m3", 4),
            view.chance(s.frequency),
            _pressure_or_dash(s.overpressure_bar, units),
            view.chance(reached.get(s.overpressure_bar or 0)),
        )
        for s in loads.scenarios
    ]
    header = ("Arc energy", "Oil mist", "Cloud", "Times a year", "Overpressure", "This or more, times a year")
    yield Table(header, rows, align=">>>>>>")
    if loads.exceedance:
        yield exceedance_chart([("this design", loads)], units)


def study_blocks(study: ExplosionStudy, currency: str, view: View) -> Iterator[Block]:
    """Each option's tolerability and cost for a life saved, and the loads of each layout."""
    if criteria := list(dict.fromkeys(name for option in study.options for name in option.verdicts)):
        yield from _tolerability_blocks(study, criteria)
        if study.options[1:]:
            yield from _alarp_blocks(study, currency, view)
    if layouts := [(o.name, o.loads) for o in study.options if o.loads and o.loads.exceedance]:
        yield from _layout_blocks(layouts, view)


def _tolerability_blocks(study: ExplosionStudy, criteria: Sequence[str]) -> Iterator[Block]:
    """Tabulate each option's verdict under each set of criteria, after saying what the present design's means."""
    yield Heading(3, "Tolerability of each option")
    yield Paragraph(" ".join(_alarp_sentences(study)))
    verdicts: list[list[Cell]] = [
        [o.name, *(Marked(o.verdicts[n], _TONES[o.verdicts[n]]) if n in o.verdicts else "-" for n in criteria)]
        for o in study.options
    ]
    yield Table(("Option", *criteria), verdicts, [0.4, *(0.6 / len(criteria) for _ in criteria)])


def _alarp_blocks(study: ExplosionStudy, currency: str, view: View) -> Iterator[Block]:
    """Each option's cost for a life saved, its ALARP test, and the F-N curves."""
    costs = [
        (o.name, view.chance(o.lives_saved), *map(view.figure, (o.cost_per_life_saved, o.disproportion)), o.test or "-")
        for o in study.options[1:]
    ]
    header = ("Option", "Lives saved a year", f"{currency} per life saved", "Times its value", "ALARP test")
    yield Table(header, costs, (0.28, 0.14, 0.2, 0.15, 0.23), "<>>><")
    if view.full:
        taken = (say("{} is {}: {}.", FactName(a.name), a.value, trimmed(a.source, end=".")) for a in study.assumptions)
        yield Paragraph(join(" ", taken), small=True)
    if curves := _distinct([(o.name, _shown(o.fn)) for o in study.options if o.fn]):
        yield fn_chart(curves, study.criteria)


def _layout_blocks(layouts: Sequence[tuple[str, Loads]], view: View) -> Iterator[Block]:
    """Tabulate each layout's design load against its wall strength, and chart their exceedance curves."""
    units = view.units
    yield Heading(3, "Loads of each layout")
    rows = [
        (
            name,
            own.pressures_from or "",
            _pressure_or_dash(own.design_load_bar, units),
            _pressure_or_dash(own.wall_strength_bar, units),
            view.chance(own.wall_exceeded_frequency),
        )
        for name, own in layouts
    ]
    header = ("Option", "Pressures", "Design load", "Wall strength", "Exceeded, times a year")
    yield Table(header, rows, (0.3, 0.22, 0.15, 0.15, 0.18), "<<>>>")
    shown = dict(_distinct([(name, own.exceedance) for name, own in layouts]))
    yield exceedance_chart([(name, own) for name, own in layouts if name in shown], units)


def _distinct(curves: Sequence[tuple[str, _Curve]]) -> list[tuple[str, _Curve]]:
    """Keep the first few curves that differ, as many as a chart can tell apart."""
    first: dict[_Curve, str] = {}
    for name, curve in curves:
        first.setdefault(curve, name)
    return [(name, curve) for curve, name in first.items()][: len(LOOKS)]


def _once_in(frequency: float, digits: int, view: View) -> str:
    """Give a frequency's return period. In a terminal, one with no spread keeps the whole years of the source."""
    whole = digits > 2 and not view.paged and _RAREST < frequency < 0.01
    return f"{1 / frequency:,.0f}" if whole else rounded(1 / frequency, digits)


def _crossings(judged: Tolerability) -> str:
    """Say where the F-N curve lies against the criteria, and the individual risk against its limits."""

    def where(runs: tuple[tuple[int, int], ...], line: str) -> str:
        """Say at which numbers of deaths the curve is above one limit."""
        spans = [str(first) if first == last else f"{first} to {last}" for first, last in runs]
        return f"above the {line} limit at N = {listed(spans, 'and')}" if runs else f"never above the {line} limit"

    text = f"The curve is {where(judged.above_intolerable, 'intolerable')}"
    if judged.criteria.acceptable is not None and not judged.above_intolerable:
        text += f". It is {where(judged.above_acceptable, 'broadly acceptable')}"
    individual = "in the ALARP band" if judged.individual == "ALARP" else judged.individual
    return f"{text}." + (f" The individual risk is {individual}." if individual else "")


def _load_sentences(loads: Loads, view: View) -> Iterator[str]:
    """Say where the pressures come from, what the design load is, and how often the wall strength is exceeded."""
    units = view.units
    if loads.pressures_from:
        article = "a " if loads.pressures_from == "screening estimate" else ""
        yield f"The pressures are from {article}{loads.pressures_from}."
    if loads.design_load_bar is not None:
        target = view.chance(loads.target_frequency)
        yield f"The design load at {target} a year is {_pressure_or_dash(loads.design_load_bar, units)}."
    if loads.wall_strength_bar is not None:
        often = "in no scenario"
        if frequency := loads.wall_exceeded_frequency:
            often = once_in(frequency) if view.for_client else f"{rounded(frequency)} times a year"
        yield f"The wall strength of {units.show(loads.wall_strength_bar, 'bar')} is exceeded {often}."


def _alarp_sentences(study: ExplosionStudy) -> Iterator[str]:
    """Say what the verdict on the design as described means for its options."""
    for name, verdict in study.options[0].verdicts.items():
        start = f"Under {quoted(name)}, the design as described is"
        if verdict == "intolerable":
            yield f"{start} intolerable: the risk must be lowered, whatever the net present value."
        elif verdict == "ALARP":
            yield (
                f"{start} in the ALARP band: an option is called for unless its cost is over "
                f"{rounded(study.disproportion_factor)} times the value of the harm that it avoids."
            )
        else:
            yield f"{start} broadly acceptable."
