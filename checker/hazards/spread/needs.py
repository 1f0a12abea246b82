"""The facts that the fire spread model needs."""

from collections.abc import Iterator, Sequence

from checker.hazards.spread.flashover import Enclosure
from checker.hazards.wording import some_of
from checker.installation.design import Design
from checker.installation.premises.layout import Compartment, compartments_of
from checker.installation.premises.room_walls import walls_of
from checker.phrase import Phrase

FOOTPRINT_TOLERANCE = 0.05  # for the thickness of the walls


def compartment_path(design: Design, fact: str) -> str:
    """The path of a compartment's fact: under the grid if there is one, and else under `compartments`."""
    return f"grid.compartment.{fact}" if design.grid.rows else f"compartments.{fact}"


def lacking(design: Design) -> Iterator[str]:
    """The paths of the facts that the model cannot run without. One may come more than once."""
    grid, spaces = design.grid, compartments_of(design)
    if not spaces:
        yield "grid.columns" if grid.rows else "grid.rows" if grid.columns else "compartments"
        return
    for size in Enclosure._fields:
        if any(getattr(space, size) is None for space in spaces):
            yield f"building.{size}" if grid.rows and "opening" not in size else compartment_path(design, size)
    if design.risk.spread.detection is None:
        yield "risk.spread.detection"
    if any(space.ignition_frequency is None for space in spaces):
        yield from _lacking_for_ignitions(design, spaces)
    yield from _lacking_for_walls(design, spaces)


def _lacking_for_ignitions(design: Design, spaces: Sequence[Compartment]) -> Iterator[str]:
    """What the chosen law of ignition needs."""
    given = design.risk.spread
    fitted = given.ignition_intercept is not None and given.ignition_exponent is not None
    if given.ignition_basis in ("volume", "insured value") and not (given.occupancy or fitted):
        yield "risk.spread.occupancy"
    if given.ignition_basis == "insured value" and any(s.value is None and s.value_per_m2 is None for s in spaces):
        yield compartment_path(design, "value")


def _lacking_for_walls(design: Design, spaces: Sequence[Compartment]) -> Iterator[str]:
    """What the wall tables need, for each wall that does not give its own failure probability."""
    unloaded = {space.id for space in spaces if space.fire_load is None}
    prefix = "grid.wall." if design.grid.rows else "walls."
    for wall in walls_of(design):
        if wall.failure_probability is not None:
            continue
        if not (wall.material or wall.rating):
            yield f"{prefix}failure_probability"
            continue
        yield from (prefix + fact for fact in ("material", "penetrations", "rating") if getattr(wall, fact) is None)
        if unloaded & set(wall.between):
            yield compartment_path(design, "fire_load")


def fills_building(design: Design) -> bool | None:
    """Whether the compartments make up the building's plan; None if that is not given."""
    width, length = design.building.width, design.building.length
    if not (width and length):
        return None
    area = sum(Enclosure.of(space).area for space in compartments_of(design))
    return abs(area / (width.value * length.value) - 1) <= FOOTPRINT_TOLERANCE


def some(names: Sequence[str]) -> Phrase:
    """List a few compartments or walls, and count the rest."""
    return some_of(names, 4)
