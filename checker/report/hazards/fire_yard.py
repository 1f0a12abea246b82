"""An outdoor fire's working: each unit's pool, how far its heat reaches, and what that falls on."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace

from checker.hazards.fire.results import Exposed, FireRisk
from checker.installation.model import Installation
from checker.phrase import join, say, trimmed
from checker.quantities.numbers import rounded
from checker.report.digits import share
from checker.report.document import Block, Heading, Paragraph, Table
from checker.report.drawings.plan import Contour
from checker.report.sections.submission.plan import radiation
from checker.report.series import gathered, if_many, pattern, ranged
from checker.report.units import Units
from checker.report.view import View

_MOST_ROWS, _MOST_IN_BRIEF = 12, 5
_FLUXES = ("heat_flux_kw_per_m2", "unshielded_kw_per_m2", "heat_flux_downwind_kw_per_m2")


def yard_blocks(risk: FireRisk, installation: Installation, view: View) -> Iterator[Block]:
    """Each unit's pool fire, the plan with its heat contours, and the heat on each exposure."""
    yield from _pools(risk, view)
    if not view.for_client:  # who has it in the body of the study
        yield from _contours(risk, installation, view)
    units, flux = view.units, view.units.name("kW/m2")
    yield Heading(3, "The heat on each exposure")
    spreads = sum(reach.probability for reach in risk.extents if reach.extent == "building")
    yield Paragraph(
        f"Something ignites in {share(1 - risk.barrier_holds)} of the fires that nobody controls, so {share(spreads)} "
        "of all fires spread. Each flux is the highest over the exposure's height, in still air or straight downwind. "
        "The chance of igniting is over all winds, and allows for how long the fire lasts."
    )
    ranked = sorted(risk.exposures, key=lambda each: (-each.ignition_probability, -(each.heat_flux_kw_per_m2 or 0)))
    walled = any(each.heat_flux_kw_per_m2 != each.unshielded_kw_per_m2 for each in ranked)
    header = ["Fire at", "Exposure", "From the pool", f"Flux, {flux}", "Downwind", "Ignites"]
    if walled:
        header.insert(-2, "With no firewall")
    groups = if_many(gathered(ranked, lambda each: each.id, _likeness))
    rows = [_row(_worst(same), walled, units) for same in groups]
    yield from view.cut(Table(header, rows, align="<<" + ">" * (len(header) - 2)), _MOST_ROWS)
    if len(groups) < len(ranked):
        yield Paragraph("Like pairs share a row, which has their least distance and greatest fluxes.", small=True)
    if edges := [each for each in ranked if each.death_probability is not None]:
        worst = max(edges, key=lambda each: each.heat_flux_kw_per_m2 or 0)
        yield Paragraph(
            f"In still air, the flux at the boundary is at most {rounded(worst.heat_flux_kw_per_m2, 2)} {flux}, from "
            f"{worst.unit}. The chance of death for someone who is caught there is "
            f"{share(worst.death_probability or 0)}. Passers-by are not counted in the deaths."
        )


def heat_in_brief(risk: FireRisk, installation: Installation, view: View) -> Iterator[Block]:
    """The few things that a fire is likeliest to set alight, and the plan with its heat contours."""
    exposed = (each for each in risk.exposures if each.ignition_probability)
    ranked = sorted(exposed, key=lambda each: (-each.ignition_probability, -(each.heat_flux_kw_per_m2 or 0)))
    worst = [_worst(same) for same in if_many(gathered(ranked, lambda each: each.id, _likeness))]
    rows = [(e.unit, e.id, _flux(e.heat_flux_kw_per_m2), share(e.ignition_probability)) for e in worst]
    header = (
        "A fire that nobody controls, at",
        "Would heat",
        f"Heat, {view.units.name('kW/m2')}",
        "Chance of igniting",
    )
    yield from view.cut(Table(header, rows, (33, 33, 16, 18), "<<>>"), _MOST_IN_BRIEF, _MOST_IN_BRIEF)
    if drawn := list(_contours(risk, installation, view)):
        yield from (*drawn, Paragraph(_meanings(risk, view), small=True))


def _meanings(risk: FireRisk, view: View) -> str:
    """Say what each level of flux does."""
    flux, levels = view.units.name("kW/m2"), risk.pools[0].contours
    return join(
        " ", (say("{} {}: {}.", rounded(c.heat_flux_kw_per_m2), flux, trimmed(c.effect, end=".")) for c in levels)
    )


def _contours(risk: FireRisk, installation: Installation, view: View) -> Iterator[Block]:
    """Draw the plan with the heat contours of each unit's fire."""
    contours = [Contour(p.unit, c.heat_flux_kw_per_m2, c.distance_m or 0.0) for p in risk.pools for c in p.contours]
    yield from radiation(installation, contours, view)


def _pools(risk: FireRisk, view: View) -> Iterator[Block]:
    """The table of each unit's pool fire, and of how far each level of flux reaches."""
    units, flux, levels = view.units, view.units.name("kW/m2"), risk.pools[0].contours
    yield Heading(3, "Each unit's fire, if nobody controls it")
    fires = [
        (
            fire.unit,
            units.show(fire.pool_area_m2, "m2", 2) if fire.duration_min else "none",
            f"{rounded(fire.heat_mw, 2)} MW",
            _metres(fire.flame_height_m, units),
            f"{rounded(fire.full_heat_min, 2)} min" if fire.duration_min else "-",
            *(_metres(contour.distance_m, units) for contour in fire.contours),
        )
        for fire in risk.pools
    ]
    header = ("Unit", "Pool", "Heat", "Flame", "Lasts", *(f"{rounded(c.heat_flux_kw_per_m2)}\n{flux}" for c in levels))
    yield from view.cut(Table(header, _once(fires), align="<" + ">" * (len(header) - 1)), _MOST_ROWS)
    reach = "Each flux reaches that far from the bund, in still air and with no firewall. "
    yield Paragraph(reach + _meanings(risk, view), small=True)
    longest = max(risk.pools, key=lambda fire: fire.duration_min or 0)
    if longest.duration_min and longest.longest_min and longest.duration_min != longest.full_heat_min:
        yield Paragraph(
            f"Those times are at full heat. With the liquid left in its tank, {longest.unit} burns for about "
            f"{rounded(longest.duration_min / 60, 2)} h, or for {rounded(longest.longest_min / 60, 2)} h if little is "
            "spilt."
        )


def _once(rows: Sequence[Sequence[str]]) -> list[Sequence[str]]:
    """Merge the rows of many units that are the same but for their names."""
    groups = if_many(gathered(rows, lambda row: row[0], lambda row: tuple(row[1:])))
    return [[ranged(row[0] for row in same), *same[0][1:]] for same in groups]


def _likeness(each: Exposed) -> Hashable:
    """Give what pairs must share to share a row: their names' words, chance of igniting, shade, and what is known."""
    chance = share(each.ignition_probability) if each.ignition_probability else ""
    unknown = (getattr(each, key) is None for key in ("distance_m", *_FLUXES))
    return pattern(each.unit), pattern(each.id), chance, each.heat_flux_kw_per_m2 != each.unshielded_kw_per_m2, *unknown


def _worst(same: Sequence[Exposed]) -> Exposed:
    """Merge like pairs into one that names them all, with the least distance and the greatest of each flux."""
    nearest = min(same, key=lambda each: each.distance_m or 0)
    fluxes = {key: max((getattr(each, key) for each in same), key=lambda flux: flux or 0) for key in _FLUXES}
    return replace(nearest, unit=ranged(each.unit for each in same), id=ranged(each.id for each in same), **fluxes)


def _row(each: Exposed, walled: bool, units: Units) -> list[str]:
    """One exposure's row. If any in the yard is `walled`, it has a cell for the flux with no firewall."""
    distance = "unknown" if each.distance_m is None else _metres(each.distance_m, units)
    cells = [each.unit, each.id, distance, _flux(each.heat_flux_kw_per_m2)]
    if walled:
        shielded = each.heat_flux_kw_per_m2 != each.unshielded_kw_per_m2
        cells.append(_flux(each.unshielded_kw_per_m2) if shielded else "")
    cells.append(_flux(each.heat_flux_downwind_kw_per_m2))
    return [*cells, share(each.ignition_probability) if each.ignition_probability else "-"]


def _flux(value: float | None) -> str:
    """Word a heat flux in kW/m2 to two digits, without its unit."""
    return "under 0.1" if value is not None and value < 0.1 else rounded(value, 2)


def _metres(value: float | None, units: Units) -> str:
    """Show a length to a tenth of the reader's unit, and to two digits."""
    return "-" if value is None else f"{rounded(round(units.convert(value, 'm'), 1), 2)} {units.name('m')}"
