"""The least that cures a yard's failing exposures: a move, a rated face, or a firewall. The codes size each one."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from checker.compliance.packs.pack import Pack
from checker.errors import InputError
from checker.installation.columns import PAIRS, UNITS, Array, Sites
from checker.installation.fields.section import entry_names
from checker.installation.model import Installation
from checker.installation.outdoors.plan import Plan
from checker.installation.paths.changes import changed
from checker.options.measures.bill import Line
from checker.options.measures.changes import Change, among, as_settings, from_settings
from checker.options.measures.market import Market
from checker.options.measures.quantities import yard
from checker.options.measures.quantities.units import how_many
from checker.options.measures.yard.drawing import Ruler, plan_changes
from checker.options.measures.yard.faults import Faults
from checker.options.measures.yard.listed import MUST_FIT, further_apart
from checker.phrase import say

_RATINGS = ("1 h", "2 h", "3 h", "4 h")
_OWN_BUILDING = "A rated facade or opening supposes that the building is yours to alter, and that its structure suits."
_NO_MOVE = say(
    "No move was found that cures every failing exposure, and keeps what is fixed or joined as it is. Equipment within "
    "1 m of a unit is taken to share its skid.{advice} If it does not, give it fixed: false."
)
MOVED = (
    "A move takes units across the plan, with their bunds and any equipment within 1 m. Mark what else shares a skid "
    "as joined, and what cannot move as fixed. Roads, cables and busbars are not checked."
)


class Cure(NamedTuple):
    """Changes that cure failing exposures, with their `bill` at any prices. A `whole` cure leaves none failing."""

    name: str
    changes: Sequence[Change]
    bill: Callable[[Market], Iterator[Line]]
    whole: bool = True
    moves: bool = False


def curable(market: Market, packs: Sequence[Pack], to_be_sure: bool) -> Faults | None:
    """The faults of this market's one site, if some exposure fails a requirement and all that do can be altered."""
    design = market.shared
    if not (packs and market.from_quantities and market.outdoors.all() and design.entries(PAIRS)):
        return None
    faults = Faults(design, packs, to_be_sure)
    if not faults.now.any() or faults.sites.unlisted(PAIRS).any():
        return None
    return None if design.plan.transformers and (faults.now & ~_is_drawn(design)).any() else faults


def cures(faults: Faults, market: Market) -> list[Cure]:
    """Each kind of cure for a yard's faults.

    Where rated faces alone will not do, they are tried with a move, and with a firewall, for what they leave.
    """
    faces = list(_rated_faces(faults, market))
    found = [*_least_move(faults, market), *faces, *_least_firewall(faults, market)]
    if not any(face.whole for face in faces):
        found += _together(_rated_faces(faults, market, with_a_move=True), _least_move, faults, market)
        found += _together(faces, _least_firewall, faults, market)
    if faults.doubts.any():
        found += _move_for_sure_failures(faults, market, {cure.name for cure in found})
    if faults.design.plan.transformers and not any(cure.moves for cure in found):
        market.warn(_NO_MOVE)
    return found


def _move_for_sure_failures(faults: Faults, market: Market, taken: set[str]) -> list[Cure]:
    """The shorter move that cures only what is known to fail, since a design's other choices may settle the rest."""
    if not (known := Faults(faults.design, faults.packs)).now.any():
        return []
    return [cure._replace(whole=False) for cure in _least_move(known, market) if cure.name not in taken]


def cures_once(changes: Sequence[Change], faults: Faults, market: Market) -> list[Cure]:
    """The moves and rated faces that cure whatever still fails once some changes are made, such as of the liquid."""
    if not (faults := faults.once(changes)).now.any():
        return []
    return [cure for cure in (*_least_move(faults, market), *_rated_faces(faults, market)) if cure.whole]


def _is_drawn(design: Installation) -> Array:
    """Mark the pairs whose unit and exposure are both on the plan."""
    units = {unit.id for unit in design.plan.transformers}
    shapes = {shape.id for place, shape in design.plan.shapes() if place[0] != "bunds"}
    return np.array([pair.unit in units and pair.target in shapes for pair in design.entries(PAIRS)])


def _together(
    faces: Iterable[Cure], then: Callable[[Faults, Market], Iterator[Cure]], faults: Faults, market: Market
) -> Iterator[Cure]:
    """Rated faces, each with another kind of cure for what it leaves failing."""
    for face in faces:
        if (left := faults.once(face.changes)).now.any():
            for cure in then(left, market):
                changes, bill = [*face.changes, *cure.changes], partial(_both_bills, face, cure)
                yield cure._replace(name=f"{face.name} + {cure.name}", changes=changes, bill=bill)


def _both_bills(first: Cure, second: Cure, market: Market) -> Iterator[Line]:
    yield from first.bill(market)
    yield from second.bill(market)


def _least_move(faults: Faults, market: Market) -> Iterator[Cure]:
    """Offer the least move that cures the faults, unless a plan leaves out something that it could be toward."""
    if not faults.design.plan.transformers:
        yield from _listed_move(faults, market)
    elif _is_drawn(faults.design).all():
        yield from _drawn_move(faults, market)


def _listed_move(faults: Faults, market: Market) -> Iterator[Cure]:
    """Offer to put each failing pair of a listed yard just far enough apart."""
    sites, metres = faults.sites, np.where(faults.now, faults.further_needed(), 0.0)
    if np.isfinite(metres).all():
        market.warn(MUST_FIT)
        bill = partial(yard.moves, sites, metres=yard.most_for_each_unit(sites, metres))
        yield Cure(f"least move ({metres.max():g} m)", further_apart(sites, faults.now, metres), bill, moves=True)


def _drawn_move(faults: Faults, market: Market) -> Iterator[Cure]:
    """The shortest moves on the plan after which no exposure fails, with the units' firewalls or else without."""
    from checker.options.measures.yard.moves import restated, with_gaps  # with shapely

    design, needed = faults.design, faults.further_needed()
    if not np.isfinite(needed).all():
        return
    further: dict[tuple[str, str], float] = {}
    for pair, metres in zip(design.entries(PAIRS), needed.tolist(), strict=True):
        further[pair.unit, pair.target] = max(metres, further.get((pair.unit, pair.target), metres))
    for with_walls in (True, False) if design.plan.firewalls else (False,):
        if not (found := with_gaps(design.plan, further, with_walls=with_walls)):
            continue
        plan, moved = found
        changes = [*plan_changes(design.plan, plan), *from_settings(restated(design, plan))]
        if _is_cured(design, changes, faults):
            market.warn(MOVED)
            metres = np.array([moved.get(unit, 0.0) for unit in entry_names(design.transformers)])
            name = f"least move ({Ruler(plan).length(metres.max(), 1)})"
            yield Cure(name, changes, partial(_bill_for_moves, faults.sites, metres, plan), moves=True)
            return


def _bill_for_moves(sites: Sites, metres: Array, after: Plan, market: Market) -> Iterator[Line]:
    """The bill for moving units. In a built yard, a firewall that goes with them is built anew."""
    yield from yard.moves(sites, market, metres)
    rebuilt = after.model_copy(
        update={"firewalls": tuple(wall for wall in after.firewalls if wall not in market.shared.plan.firewalls)}
    )
    area = market.built * yard.drawn_wall_area(Plan.model_construct(), rebuilt)
    yield from yard.firewalls(market, market.built * len(rebuilt.firewalls), area)


def _rated_faces(faults: Faults, market: Market, with_a_move: bool = False) -> Iterator[Cure]:
    """The lowest rating, on the buildings and openings that it helps, that cures as many exposures as any does.

    `with_a_move`, it helps wherever it shortens the move.
    """
    sites, plan = faults.sites, market.shared.plan
    faces = faults.now & among(sites, f"{PAIRS}.kind", "building", "opening")
    if not faces.any():
        return

    def facts(rating: str) -> dict[str, str]:
        """The facts of a face that has this rating."""
        return {"fire_rating": rating, "construction": "noncombustible"}

    def in_columns(rating: str, rows: Array) -> list[Change]:
        """The changes that give these pairs a face of this rating."""
        return [Change(f"{PAIRS}.{fact}", value, rows) for fact, value in facts(rating).items()]

    moved = []
    if with_a_move:
        further = faults.further_needed(in_columns(_RATINGS[-1], faces))
        moved = faults.parted(np.where(np.isfinite(further), further, 0.0))
        faces &= faults.after(moved)
    cured = {rating: faces & ~faults.after([*moved, *in_columns(rating, faces)]) for rating in _RATINGS}
    rating = max(_RATINGS, key=lambda rating: cured[rating].sum())
    if not cured[rating].any():
        return
    if plan.transformers:
        targets = {pair.target for pair, own in zip(market.shared.entries(PAIRS), cured[rating], strict=True) if own}
        paths = [
            f"plan.{key}.{x.id}" for key in ("buildings", "openings") for x in getattr(plan, key) if x.id in targets
        ]
        changes = [Change(f"{path}.{fact}", value) for path in paths for fact, value in facts(rating).items()]
        facade, openings = map(
            np.atleast_1d, yard.drawn_face_areas(plan, changed(market.shared, as_settings(changes)).plan)
        )
    else:
        changes = in_columns(rating, cured[rating])
        facade, openings = yard.listed_face_areas(sites, market, cured[rating])
    market.warn(_OWN_BUILDING)
    what = " and ".join(word for word, area in (("facade", facade), ("openings", openings)) if area.any())
    bill = partial(yard.rated_faces, facade=facade, openings=openings)
    yield Cure(f"{rating} {what}", changes, bill, whole=bool((cured[rating] == faults.now).all()))


def _least_firewall(faults: Faults, market: Market) -> Iterator[Cure]:
    """Walls toward the failing exposures alone: just above the unit if that will do, or else as high as hides them."""
    design, sites = faults.design, faults.sites
    if not design.plan.transformers:
        return
    from checker.options.measures.yard.firewalls import Wanted, with_firewalls  # with shapely

    failing = [pair for pair, fails in zip(design.entries(PAIRS), faults.now, strict=True) if fails]
    only = frozenset((pair.unit, pair.target) for pair in failing)
    rating, reach, tallest = (market.prices.value(f"firewall_{name}") for name in ("rating", "reach", "height"))
    within = max(pair.distance.value for pair in failing) + reach.value
    for height in (0.0, tallest.value):
        plan, walled = with_firewalls(
            design.plan, Wanted(rating, reach.value, height, within, only), design.plan.length_unit
        )
        if _is_cured(design, changes := plan_changes(design.plan, plan), faults):
            each = np.array([walled.get(unit, 0.0) for unit in entry_names(design.transformers)])
            units, area = (
                sites.rows(UNITS).gather(np.add, each * how_many(sites)),
                yard.drawn_wall_area(design.plan, plan),
            )
            yield Cure("least firewall", changes, partial(yard.firewalls, units=units, area=np.array([area])))
            return


def _is_cured(design: Installation, changes: Sequence[Change], faults: Faults) -> bool:
    """Whether a plan can be redrawn so, and no exposure then fails."""
    try:
        return bool(changes) and not faults.any_in(changed(design, as_settings(changes)))
    except InputError:
        return False
