"""The walls that `compare` tries against fire spread: what each takes away, and what it costs."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from checker.hazards.spread import walls
from checker.hazards.spread.flashover import Enclosure
from checker.hazards.spread.losses import spread_assumptions
from checker.hazards.spread.needs import some
from checker.installation.columns import Sites
from checker.installation.model import Installation
from checker.installation.premises.layout import MATERIALS, Partition, Space, Wall, compartments_of
from checker.installation.premises.room_walls import walls_of
from checker.options.measures.bill import Line
from checker.options.measures.changes import from_settings
from checker.options.measures.market import SPREAD_PRICES, Market
from checker.options.measures.measure import Measure, billed
from checker.options.measures.room.walls import other_walls
from checker.options.measures.spread.layouts import BUILDING_SIDES, Layout, Plans, has_spread_loss, is_published_study
from checker.phrase import FactName, say

_WALL_FACTS = set(Partition.model_fields) - {"height"}
_MOST_NAMED = 50  # walls that an option sets one by one; past that it sets the whole list, which is quicker


class _Rated(NamedTuple):
    """One wall: its chance of failing, its rating in s, and its price."""

    fails: float
    lasts: float
    price: float

    def worse_than(self, other: "_Rated") -> bool:
        """Whether it is likelier to fail than another wall, or has a lower rating."""
        return self.fails > other.fails or self.lasts < other.lasts


def partitions(sites: Sites, market: Market) -> Iterator[Measure]:
    """Offer each type of wall on the plan as described, and on each even grid. The site must come alone."""
    if not has_spread_loss(market.shared):
        return
    yield from _Partitions(market).measures()


class _Partitions:
    """Rates and prices the walls between a building's compartments. What is built has been paid for."""

    def __init__(self, market: Market) -> None:
        self.market, self.plans, self.prices = market, Plans(market), market.spread_prices
        self.installation, self.walls = market.shared, self.plans.walls
        self.assumptions = spread_assumptions(market.shared, market.sampler)
        self.built, self.published = bool(market.built.all()), is_published_study(market)

    def measures(self) -> list[Measure]:
        """Every change of walls. None that is built is taken down to leave a weaker one, or none."""
        if (lengths := self.plans.lengths()) is None:
            self.market.warn(
                say(
                    "No change of walls is tried: pricing them needs {}, or a {} that the compartments fill.",
                    FactName("walls.length"),
                    BUILDING_SIDES,
                )
            )
            return []
        described = Layout("", {}, self.installation, lengths)
        now = self._rated(described, {})
        if any(wall.material is None for wall in self.walls) and not self.built:
            self.market.warn("A wall of no stated material is priced as masonry, however reliable it is.")
        found = [*self._rebuilt(described, now)]
        found += (measure for layout in self.plans.grids() for measure in self._redivided(layout, now))
        return [measure for measure in found if not (self.built and measure.weakens)]

    def _rebuilt(self, layout: Layout, now: Sequence[_Rated]) -> Iterator[Measure]:
        """Offer each material on the plan as described, but never in the transformer room's walls."""
        if not (free := other_walls(self.market)):
            return
        for name, facts in self._types(layout):
            if not self.published and all(wall.penetrations is not None for wall in self.walls):
                facts.pop("penetrations", None)  # each keeps its own
            new = self._rated(layout, facts)
            chosen, weakens = self._to_rebuild(free, now, new)
            if not (facts and chosen):
                continue
            if len(chosen) < len(self.walls):
                which = some([f"#{at + 1} ({'/'.join(self.walls[at].between)})" for at in chosen])
                self.market.warn(say('"{} walls" changes only {}.', name, which))
            cost = sum(new[at].price if self.built else new[at].price - now[at].price for at in chosen)
            yield self._measure(f"{name} walls", self._settings(chosen, facts), cost, weakens)

    def _to_rebuild(self, free: list[int], now: Sequence[_Rated], new: Sequence[_Rated]) -> tuple[list[int], bool]:
        """The places of the walls that get a new material, and whether that takes protection away.

        They are those that it betters, or failing that all that it changes. The published study rebuilds every one.
        """
        better = [at for at in free if new[at].fails < now[at].fails and not new[at].worse_than(now[at])]
        chosen = free if self.published else better or [at for at in free if new[at] != now[at]]
        return chosen, not better or any(new[at].worse_than(now[at]) for at in chosen)

    def _measure(self, name: str, settings: dict[str, Any], cost: float, weakens: bool) -> Measure:
        """A change of walls, with its cost rounded to a cent."""
        line = Line("Compartment walls", 1.0, "building", round(cost, 2), SPREAD_PRICES)
        return replace(billed(name, from_settings(settings), True, [line], weakens), may_weaken=self.published)

    def _settings(self, chosen: Sequence[int], facts: dict[str, Any]) -> dict[str, Any]:
        """The dotted paths that give the `chosen` walls these facts."""
        if len(chosen) == len(self.walls):
            prefix = "grid.wall" if self.installation.grid.rows else "walls"
            return {f"{prefix}.{fact}": value for fact, value in facts.items()}
        if len(chosen) <= _MOST_NAMED:
            return {f"walls.#{at + 1}.{fact}": value for at in chosen for fact, value in facts.items()}
        entries = [wall.model_dump(exclude_none=True) for wall in self.installation.walls or self.walls]
        for at in chosen:
            entries[at] |= facts
        return {"walls": entries}

    def _redivided(self, layout: Layout, now: Sequence[_Rated]) -> Iterator[Measure]:
        """Offer each type of wall on another grid.

        It weakens if it has a compartment larger, or a wall worse, than any there is now.
        """
        grid, old = layout.design.grid, self.installation.grid
        assert grid.rows and grid.columns
        merges = Enclosure.of(compartments_of(layout.design)[0]).area > min(r.area for r in self.plans.rooms) * 1.001
        only_adds = bool(old.rows and old.columns and not (grid.rows % old.rows or grid.columns % old.columns))
        for name, facts in self._types(layout):
            new = self._rated(layout, facts)
            cost = sum(wall.price for wall in new)
            if not self.built or (only_adds and not name):
                cost -= sum(wall.price for wall in now)
            settings = layout.settings | {f"grid.wall.{fact}": value for fact, value in facts.items()}
            weakens = merges or any(wall.worse_than(was) for wall in set(new) for was in set(now))
            yield self._measure(f"{layout.name}, {name}" if name else layout.name, settings, cost, weakens)

    def _types(self, layout: Layout) -> Iterator[tuple[str, dict[str, Any]]]:
        """Each type of wall to try on a layout, by name, with the facts that it would change.

        The first has no name: it is the walls as described, if they are of one type.
        """
        if not layout.lengths:
            yield "", {}
            return
        held = [wall.model_dump(include=_WALL_FACTS) for wall in walls_of(layout.design)]
        own = [wall.model_dump(include=_WALL_FACTS) for wall in self.walls]
        types = {"": own[0]} if own and all(wall == own[0] for wall in own) else {}
        for material in MATERIALS:
            if (facts := self._built_of(material, layout)) and not (types.get("") and self._is_described(facts)):
                types[material] = facts
        for name, facts in types.items():
            yield name, {key: value for key, value in facts.items() if any(wall[key] != value for wall in held)}

    def _is_described(self, facts: dict[str, Any]) -> bool:
        """Whether a wall with these facts is of the type that the building has already."""
        trial, wall = Partition.model_validate(facts), self.walls[0]
        same = wall.failure_probability == trial.failure_probability and wall.rating == trial.rating
        return same and wall.material in (None, trial.material)

    def _built_of(self, material: str, layout: Layout) -> dict[str, Any] | None:
        """The facts of a new wall of this material, rated for the longest equivalent time; None if no rating covers
        that.

        It has penetrations unless no wall described has.
        """
        spaces = compartments_of(layout.design)
        penetrations = not self.walls or any(wall.penetrations is not False for wall in self.walls)
        facts: dict[str, Any] = {"material": material, "penetrations": penetrations}
        if all(space.fire_load for space in spaces):
            minutes = walls.required_rating(max(walls.exposure(space, self.assumptions) for space in spaces))
            if minutes is None:
                self.market.warn("New walls are not tried where no tabled rating covers the equivalent time.")
                return None
            return facts | {"rating": f"REI {minutes}", "failure_probability": None}
        self.market.warn(
            "With no fire load, a new masonry or metal stud wall is taken to be rated for the equivalent time, and "
            "is priced for 2 h."
        )
        height = max(walls.wall_height(wall, sides) for wall, sides in _with_sides(layout.design))
        table = walls.table_for(material, height, penetrations)
        self.market.cited.append(table.cited())
        return facts | {"rating": None, "failure_probability": table.matched}

    def _rated(self, layout: Layout, facts: dict[str, Any]) -> list[_Rated]:
        """Rate and price each of the layout's walls, with these facts changed."""
        stated, rated = Partition.model_validate(facts), list[_Rated]()
        update = {fact: getattr(stated, fact) for fact in facts}
        for (old, sides), length in zip(_with_sides(layout.design), layout.lengths, strict=True):
            wall, alike = old.model_copy(update=update), rated and layout.design.grid.rows
            fails = rated[0].fails if alike else walls.failure(wall, sides, self.assumptions)[0]
            price = length * walls.wall_height(wall, sides) * self._unit_price(wall)
            rated.append(_Rated(fails, wall.rating.duration if wall.rating else 0.0, price))
        return rated

    def _unit_price(self, wall: Partition) -> float:
        """The price of a square metre of this wall."""
        price = self.prices.price(f"{(wall.material or MATERIALS[0]).replace(' ', '_')}_per_m2")
        if not (wall.rating or self.prices.given("rating_factor")):
            return price
        minutes = walls.required_rating(wall.rating.duration if wall.rating else 0) or walls.tables().ratings_min[-1]
        return price * self.prices.mean("rating_factor", f"{minutes} min")


def _with_sides(design: Installation) -> Iterator[tuple[Wall, list[Space]]]:
    """Each wall, with the compartments on its two sides."""
    spaces: dict[str | None, Space] = {space.id: space for space in compartments_of(design)}
    return ((wall, [spaces[name] for name in wall.between]) for wall in walls_of(design))
