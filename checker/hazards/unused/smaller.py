"""Small sites that use the same facts as large ones, so that a trial of a large site stays quick."""

from dataclasses import replace

from checker.installation.apparatus.equipment import Equipment
from checker.installation.model import Installation

_FEW_ITEMS = 20
_GRID_SIDE = 2  # rows, and columns


def one_item_of_each_kind(site: Installation) -> Installation:
    """The site with one of each kind of equipment. An earthquake damages each item on its own.

    Two items are of a kind if they state the same facts, and differ only in their names and figures.
    """
    if len(site.equipment) <= _FEW_ITEMS:
        return site
    kinds = {_kind(item): item for item in site.equipment}
    seismic = site.risk.seismic.model_copy(update={"arrangement": None})  # it names the items that are gone
    risk = site.risk.model_copy(update={"seismic": seismic})
    return site.model_copy(update={"equipment": tuple(kinds.values()), "risk": risk})


def _kind(item: Equipment) -> tuple[object, ...]:
    """What items of one kind share: their words, their yes-or-no answers, and which other facts they state."""
    return tuple(value if isinstance(value, str | bool) else value is None for key, value in item if key != "id")


def small_grid(site: Installation) -> Installation:
    """The site with only a corner of its grid. The building shrinks with it, so each compartment keeps its size."""
    grid, building = {}, {}
    for count_key, size_key in (("rows", "width"), ("columns", "length")):
        count, size = getattr(site.grid, count_key), getattr(site.building, size_key)
        if count and count > _GRID_SIDE:
            grid[count_key] = _GRID_SIDE
            building[size_key] = size and replace(size, value=size.value * _GRID_SIDE / count)
    return site.model_copy(
        update={"grid": site.grid.model_copy(update=grid), "building": site.building.model_copy(update=building)}
    )
