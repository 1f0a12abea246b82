"""The area of a deflagration vent, by Bartknecht's formula for gases, from second-hand accounts."""

import math
from collections.abc import Iterator

from checker.phrase import Amount, Phrase, say


def vent_area(volume: float, index: float, opening: float, reduced: float) -> float:
    """The vent's area in m², from the volume in m³, KG in bar·m/s, and the pressures Pstat and Pred in bar."""
    gas = (0.1265 * math.log10(index) - 0.0567) * math.pow(reduced, -0.5817)
    return (gas + 0.1754 * math.pow(reduced, -0.5722) * (opening - 0.1)) * math.pow(volume, 2 / 3)


def outside_range(volume: float, index: float, opening: float, reduced: float) -> Iterator[Phrase]:
    """Each limit of the formula that is not met. Those on Pstat are ours: below 0.1 bar its term turns negative."""
    least = Amount("0.1", "bar", "least")
    limits = {
        say("a volume up to {}", Amount("1000", "m3", "most")): volume <= 1000,
        say(
            "a deflagration index from {} to {}", Amount("50", "bar*m/s", "least"), Amount("550", "bar*m/s", "most")
        ): 50 <= index <= 550,
        say("a reduced pressure from {} to {}", least, Amount("2", "bar", "most")): 0.1 <= reduced <= 2,
        say("an opening pressure from {} up to the reduced pressure", least): 0.1 <= opening <= reduced,
    }
    return (limit for limit, met in limits.items() if not met)
