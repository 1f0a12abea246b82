"""The warnings that go with a fire spread result."""

from collections.abc import Iterator, Sequence

from checker.errors import quoted
from checker.hazards.equivalent_time import MOST_ROOF_RATIO, WALL_RATIO_RANGE
from checker.hazards.fire.methods import fire_method
from checker.hazards.spread.coverage import unlisted_area
from checker.hazards.spread.flashover import Enclosure
from checker.hazards.spread.growth import sprinklered
from checker.hazards.spread.needs import compartment_path, fills_building, some
from checker.hazards.spread.results import CompartmentRisk, WallRisk
from checker.hazards.spread.room_fires import RoomFires
from checker.hazards.spread.walls import required_rating
from checker.hazards.wording import percent
from checker.installation.fields.section import entry_names
from checker.installation.model import Installation
from checker.installation.premises.layout import Compartment, compartments_of
from checker.installation.premises.room_walls import is_below_room, rating_of_walls, walls_of
from checker.phrase import FactName, Phrase, say


def about_layout(site: Installation, results: Sequence[CompartmentRisk], walls: Sequence[WallRisk]) -> Iterator[Phrase]:
    """Warn of compartments with no walls, of floor that is in no compartment, and of fires that lack air."""
    joined = {name for wall in walls for name in wall.between}
    if len(results) > 1 and (alone := [each.id for each in results if each.id not in joined]):
        yield say("No wall is listed for {}, so fire is taken neither to enter nor to leave.", some(alone))
    if unlisted_area(site) or fills_building(site) is False:
        shared = Phrase()
        if site.risk.spread.indirect_loss is not None:
            shared = say(", and they share the whole of {}", FactName("risk.spread.indirect_loss"))
        yield say(
            "The compartments' floor areas do not add up to the building's. Only the compartments are counted in the "
            "spread{}.",
            shared,
        )
    if starved := [each.id for each in results if not each.flashover_possible]:
        yield say(
            "A fire in {} has too little air to flash over, so it is given no loss. An open door or a "
            "broken window could change that.",
            some(starved),
        )


def about_unstated(site: Installation) -> Iterator[Phrase]:
    """Warn that sprinklers and indirect losses count only if the file states them."""
    spaces = compartments_of(site)
    if any(sprinklered(site, space) is None for space in spaces):
        yield say(
            "Sprinklers are not stated, so they get no credit.{advice} Give {}.", FactName("building.sprinklered")
        )
    if site.risk.spread.indirect_loss is None and all(space.indirect_loss is None for space in spaces):
        yield Phrase(
            "Only the direct loss of compartments that flash over is counted: no interruption, smoke or casualties."
        )


def about_walls(spaces: Sequence[Compartment], walls: Sequence[WallRisk]) -> Iterator[Phrase]:
    """Warn where the equivalent-time formula or the wall tables are taken outside their range."""
    exposed = {name for wall in walls if wall.equivalent_time_min is not None for name in wall.between}
    if odd := [space.id for space in spaces if space.id and space.id in exposed and not _openings_in_range(space)]:
        yield say(
            "The openings of {} are outside the range of the equivalent-time formula "
            "({} to {} of the floor area in the walls, up to {} in the roof). The longer time is taken.",
            some(odd),
            percent(WALL_RATIO_RANGE[0], 1),
            percent(WALL_RATIO_RANGE[1]),
            percent(MOST_ROOF_RATIO),
        )
    if beyond := ["/".join(w.between) for w in walls if not required_rating(60 * (w.equivalent_time_min or 0))]:
        yield say(
            "The equivalent time is past the end of the wall tables at {}, so failure there is certain.", some(beyond)
        )


def _openings_in_range(space: Compartment) -> bool:
    """Whether a compartment's openings are within the range of the equivalent-time formula."""
    room, roof = Enclosure.of(space), space.roof_opening_area.value if space.roof_opening_area else 0.0
    least, most = WALL_RATIO_RANGE
    return least <= room.opening_area / room.area <= most and roof / room.area <= MOST_ROOF_RATIO


def about_room(site: Installation, room: RoomFires, valued: bool) -> Iterator[Phrase]:
    """Say how the transformer room's fires are joined to the spread, or why they are not."""
    if room.origin is None:
        if site.transformers and fire_method(site).starts_spread:
            yield say(
                "No transformer fire starts the spread. For that, the fire model must have its facts, and "
                "{} must name the transformer room.",
                FactName("risk.fire.compartment"),
            )
        return
    name = quoted(entry_names(compartments_of(site))[room.origin])
    if room.fills_compartment:
        yield say(
            "{} is taken to be the transformer room. Its fires, and the chance that they leave it, are the fire "
            "model's. Its own {} is not used, and its value, {} and walls count only for fires from elsewhere.",
            name,
            FactName(compartment_path(site, "ignition_frequency")),
            FactName(compartment_path(site, "indirect_loss")),
        )
    else:
        yield say(
            "{} is taken to hold the transformer room, being far larger. A fire that leaves the room burns it, "
            "and spreads from there like any other.",
            name,
        )
    if not valued:
        yield Phrase("Until every compartment has a value, all the damage by the room's fires is counted under fire.")


def about_room_walls(site: Installation) -> Iterator[Phrase]:
    """Name the listed walls of the transformer room that are rated below what `room` says."""
    if weak := ["/".join(wall.between) for wall in walls_of(site) if wall.of_room and is_below_room(wall, site.room)]:
        yield say(
            "The wall at {} is rated below the room's {}, which the fire model credits."
            "{advice} Correct {}, or give {}.",
            some(weak),
            str(rating_of_walls(site.room)),
            FactName("walls.rating"),
            FactName("room.wall_rating"),
        )
