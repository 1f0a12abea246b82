"""Which of a pack's rules bear on a liquid unit's separation and containment. It is told from what each rule reads."""

from collections.abc import Iterator
from typing import NamedTuple

from checker.compliance.findings.explaining.case import facts_in
from checker.compliance.packs.inheritance import PackText
from checker.compliance.packs.library import good_practice
from checker.compliance.packs.pack import Pack, Rule
from checker.installation.columns import PAIRS, UNITS
from checker.installation.outdoors.following import DISTANCE, FROM_CONTAINMENT
from checker.installation.outdoors.unlisted import TO_STRUCTURES

SEPARATING = ("separation", "clearance")  # topics
_CLOSING = ("doors", "penetrations")
_WALLS, _VOLUME, _LIQUID = "room.wall_rating", "room.containment_volume", "transformers.liquid_volume"


class Bearing(NamedTuple):
    """The requirements on one matter.

    The `figures` settle it by a figure, and the `reviews` by a person's judgement. A benchmark is held to the `whole`
    of them, which for a room takes in its doors and seals.
    """

    figures: tuple[Rule, ...]
    reviews: tuple[Rule, ...]
    whole: tuple[Rule, ...]


class Matters(NamedTuple):
    """A pack's requirements on a unit's separation in a `room`, its separation in a `yard`, and its `containment`."""

    room: Bearing
    yard: Bearing
    containment: Bearing


def matters_of(pack: Pack) -> Matters:
    """Sort a pack's requirements for fire by the matter that they bear on."""
    apart = set(_about_something_else(pack.text))
    rules = [rule for rule in fire_requirements(pack) if rule.over in ("", UNITS, PAIRS) and rule.id not in apart]
    separating = [rule for rule in rules if rule.topic in SEPARATING]
    reviews = [rule for rule in separating if _is_judged(rule)]
    of_rooms = [rule for rule in rules if rule.over != PAIRS and rule.topic in ("separation", *_CLOSING)]
    containing = [rule for rule in rules if rule.topic == "containment"]
    return Matters(
        Bearing(tuple(filter(_houses_a_unit, of_rooms)), tuple(r for r in reviews if r.over != PAIRS), tuple(of_rooms)),
        Bearing(
            tuple(filter(_sets_a_distance, separating)),
            tuple(rule for rule in reviews if not _reads_walls(rule)),
            tuple(rule for rule in separating if rule.over == PAIRS or _sets_a_distance(rule)),
        ),
        Bearing(tuple(filter(_sets_a_volume, containing)), (), tuple(containing)),
    )


def fire_requirements(pack: Pack) -> list[Rule]:
    """List the requirements that are the fire engineer's."""
    return [rule for rule in pack.rules if rule.level == "requirement" and rule.discipline == "fire"]


def _is_judged(rule: Rule) -> bool:
    """Whether a rule's review is of the separation itself, and not of one detail such as a floor."""
    return bool(rule.ask and (rule.over or not rule.ways or _reads_walls(rule)))


def _reads_walls(rule: Rule) -> bool:
    """Whether a room's walls decide if a rule is met, or if it goes to review."""
    return any(fact.path == _WALLS for node in (rule.require, rule.review) for fact in facts_in(node))


def _houses_a_unit(rule: Rule) -> bool:
    """Whether a rule rates a room's walls, or says how each unit must be housed."""
    return rule.topic == "separation" and bool(rule.ways) and (rule.over == UNITS or _WALLS in _asked(rule))


def _sets_a_distance(rule: Rule) -> bool:
    """Whether a rule limits how near an outdoor unit may stand to what it exposes."""
    return not _asked(rule).isdisjoint((DISTANCE, FROM_CONTAINMENT, TO_STRUCTURES))


def _sets_a_volume(rule: Rule) -> bool:
    """Whether a rule sizes the containment by the liquid."""
    return {_VOLUME, _LIQUID} <= _asked(rule)


def _asked(rule: Rule) -> set[str]:
    """The paths of the facts that decide whether a rule is met."""
    return {fact.path for fact in facts_in(rule.require)}


def _about_something_else(text: PackText | None) -> Iterator[str]:
    """The ids of the rules, in a pack and those that it extends, whose topic would mislead."""
    while text:
        yield from good_practice().about_something_else.get(text.head.id, ())
        text = text.parent
