"""A yard's plan: the drawing, and each distance beside what the codes require of it."""

from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence

from checker.compliance.findings.demands import Demand, Demands
from checker.compliance.verdicts import FINDINGS
from checker.installation.columns import PAIRS
from checker.installation.fields.section import entry_names
from checker.installation.model import Installation
from checker.installation.outdoors.exposure import Pair
from checker.installation.outdoors.following import DISTANCE, FROM_CONTAINMENT
from checker.quantities.numbers import significant
from checker.quantities.units import Quantity, parse_unit
from checker.report.document import Block, Cell, Marked, Paragraph, Table
from checker.report.drawings.plan import Contour, Gap, distances_chart, flux_chart, typical_unit
from checker.report.phrases import verdict
from checker.report.series import gathered, if_many, pattern, ranged
from checker.report.view import View


def blocks(installation: Installation, view: View, demands: Demands | None = None) -> Iterator[Block]:
    """Draw the plan and tabulate its distances. There is nothing without a plan or a list of exposures."""
    if not (installation.plan.given or installation.exposures):
        return
    gaps = list(gaps_of(installation, demands))
    if installation.plan.given:
        yield distances_chart(installation.plan, tuple(gaps), view.units)
        if unit := typical_unit(installation.plan, gaps):
            yield distances_chart(installation.plan, tuple(gaps), view.units, around=unit)
    header = ("From", "To", "From the unit", "From its bund", "Firewall", "Required", "")
    gaps.sort(key=lambda gap: -FINDINGS.index(gap.verdict) if gap.verdict else 1)  # so that no failure is cut off
    known = (gap for gap in gaps if gap.pair.distance or gap.pair.distance_from_containment or gap.pair.beyond)
    groups = _alike(known)
    rows = [_row(same, view) for same in groups]
    yield from view.cut(Table(header, rows, (11, 20, 12, 12, 9, 30, 8), "<<>>").trimmed(), 20, 120)
    if any(len(same) > 1 for same in groups):
        yield Paragraph("Like pairs share a row, with the range of their distances where those differ.", small=True)
    if any(gap.pair.beyond for gap in gaps):
        yield Paragraph(
            'A row for "any other" stands for all the further things of that kind. They are checked together, as if '
            "they were just that far off, whatever they are like.",
            small=True,
        )
    if any(gap.pair.id != gap.pair.target for gap in gaps):
        yield Paragraph(
            "Where a firewall hides only the nearest part of something, the part that stays in sight has a row of its "
            "own, measured along the shortest line past the wall.",
            small=True,
        )


def radiation(installation: Installation, contours: Sequence[Contour], view: View) -> Iterator[Block]:
    """Draw the contours of radiant heat on the plan, if there is one."""
    if installation.plan.transformers and contours:
        yield flux_chart(installation.plan, contours, view.units)


def gaps_of(installation: Installation, demands: Demands | None) -> Iterator[Gap]:
    """Give each pair its worst verdict, and the distances that the codes require of it."""
    pairs = installation.entries(PAIRS)
    topics, titles = (demands.topics, demands.titles) if demands else ((), {})
    asked: dict[str, list[tuple[str, Demand]]] = {}
    for code, demand in ((code, d) for t in topics for code, own in t.demands.items() for d in own):
        if demand.level == "requirement":
            asked.setdefault(demand.subject, []).append((code, demand))
    for name, pair in zip(entry_names(pairs), pairs, strict=True):
        own = asked.get(name, [])
        worst = max((demand.verdict for _, demand in own), key=FINDINGS.index, default=None)
        yield Gap(pair, _least_distances(own, titles), worst)


def _least_distances(asked: Sequence[tuple[str, Demand]], titles: Mapping[str, str]) -> dict[tuple[str, str], float]:
    """The metres that each code requires, by its title and by whether that is from the unit or from its bund."""
    needs: dict[tuple[str, str], float] = {}
    for code, demand in asked:
        for limit in demand.needs:
            if limit.path in (DISTANCE, FROM_CONTAINMENT) and limit.bound == "least":
                key = titles[code], limit.path
                needs[key] = max(needs.get(key, 0), limit.value * float(parse_unit(limit.unit).factor))
    return needs


def _alike(gaps: Iterable[Gap]) -> list[list[Gap]]:
    """Group the many pairs that differ only in their names and distances. A few keep a row each."""

    def likeness(gap: Gap) -> Hashable:
        """Give what pairs must have in common to share a row."""
        pair = gap.pair
        known = pair.distance is None, pair.distance_from_containment is None, pair.beyond, pair.bund_beyond
        return pattern(gap.name), gap.verdict, tuple(gap.needs.items()), _wall(pair), known, pair.vertical_clearance

    return if_many(gathered(gaps, lambda gap: gap.name, likeness))


def _row(same: Sequence[Gap], view: View) -> list[Cell]:
    """The row of some like pairs: their distances, their firewall, what the codes require, and their verdict."""
    gap, pairs = same[0], [each.pair for each in same]

    def measured(lengths: Iterable[Quantity | None], beyond: float) -> str:
        """Word the range of these distances, or else the distance that they are known to be `beyond`."""
        if metres := [length.value for length in lengths if length is not None]:
            return " to ".join(dict.fromkeys(gap.length(end, view.units) for end in (min(metres), max(metres))))
        return f"over {gap.length(beyond, view.units)}" if beyond else "-"

    def required_distance(metres: float) -> str:
        return f"{significant(view.units.convert(metres, 'm'), 3)} {view.units.name('m')}"

    pair = gap.pair
    needs = (
        f"{required_distance(metres)}{' from the bund' if path == FROM_CONTAINMENT else ''} ({code})"
        for (code, path), metres in gap.needs.items()
    )
    rise = pair.vertical_clearance.value if pair.vertical_clearance else 0
    above = f"and {gap.length(rise, view.units)} above it" if rise else ""
    count = f"{len(same):,} pairs" if len(same) > 1 else ""
    return [
        ranged(each.unit or "" for each in pairs),
        Marked(ranged(each.id or "" for each in pairs), below=count, bold=False),
        Marked(measured((each.distance for each in pairs), pair.beyond), below=above, bold=False),
        measured((each.distance_from_containment for each in pairs), pair.bund_beyond),
        _wall(pair),
        "\n".join(needs) or "-",
        verdict(gap.verdict) if gap.verdict else "-",
    ]


def _wall(pair: Pair) -> str:
    """Say what shields a pair: a firewall by its rating, a screen, or facing away."""
    if pair.firewall_rating and pair.firewall_rating.integrity:
        return str(pair.firewall_rating)
    if pair.screened:
        return "screen"
    return "faces away" if pair.faces_away else "-"
