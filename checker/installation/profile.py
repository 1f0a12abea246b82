"""The defaults of each file format. Formats take the same keys, and differ only in what is listed here."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Profile:
    """What a file gets where it does not say otherwise."""

    name: str  # a default whose key ends in "(NAME)" is for this profile alone
    fire_method: str
    explosion_method: str
    todays_money: bool  # or the papers' values and prices as they were printed, unless it names a jurisdiction
    published_spread_study: bool  # a building's measures are those of Dexters (2018), with their names and study
    caution: str = ""  # for a choice that rests on its methods


PROFILES = {
    1: Profile(
        "format 1",
        "ng-2007",
        "upper bound",
        todays_money=False,
        published_spread_study=True,
        caution="Format 1 keeps the papers' methods, which miss much of what a measure does: use format 2 to choose.",
    ),
    2: Profile("format 2", "event chain", "probit", todays_money=True, published_spread_study=False),
}
