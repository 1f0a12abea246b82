"""Reading the prose of a data file, such as a rule's `says` or a default's source, into typed parts."""

import re
from functools import cache, lru_cache
from pathlib import Path
from typing import Literal

import yaml

from checker.phrase import Amount, FactName, Key, Part, Phrase, WorkName
from checker.quantities.customary import US_UNITS


def _any_of(units: set[str]) -> str:
    """A pattern of these units, with their exponents plain or raised."""
    return "|".join(re.escape(unit).replace("2", "[2²]").replace("3", "[3³]") for unit in sorted(units, key=len)[::-1])


_CUSTOMARY = _any_of({*US_UNITS.values(), "gallon", "gallons"})
_UNITS = _any_of({*US_UNITS, *US_UNITS.values(), "kW/m2"})
_PART = rf"""
    `(?P<path>[a-z_]+(?:\.\w+)+)` | `(?P<key>[^`]+)`
    | (?P<pair>\d(?:-(?:{_CUSTOMARY})|\ (?:{_CUSTOMARY})\.|\ gallons?)\ \(\d[^()]*\))  # US figure first
    | (?P<limit>\b(?:at\ least|above|at\ most|below)\ )?
      (?<![\w.,/-])(?<!(?<!m)\d\ (?:to|by)\ )  # two figures that share one unit stay as words
      (?P<number>\d{{1,3}}(?:,\d{{3}})+(?:\.\d+)?|\d+(?:\.\d+)?)\ (?P<unit>{_UNITS})(?![\w/*·])
      (?:\ \((?P<twin>(?:about\ )?\d[^()]*)\))?
    | \b(?P<bare>(?:mm|m|in|ft)[23]|(?:k?N|kip|lbf)\*(?:m|ft))\b
    | (?<![\w./-])(?P<power>\d(?:\.\d+)?e-\d+)\b
"""
_BOUNDS: dict[str, Literal["least", "most"]] = {
    "at least ": "least",
    "above ": "least",
    "at most ": "most",
    "below ": "most",
}


@cache
def works() -> dict[str, str]:
    """The full title of each work that may be cited, by the pattern of its short name."""
    text = Path(__file__).with_name("works.yaml").read_text(encoding="utf-8")
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    return {work["cited"]: work["title"] for work in yaml.load(text, loader)["works"]}


@cache
def _pattern() -> re.Pattern[str]:
    """Compile the pattern that finds cited works, facts, keys and quantities in prose."""
    return re.compile(f"(?P<work>{'|'.join(works())})|(?x:{_PART})")


@lru_cache(maxsize=4096)
def _read(text: str) -> Phrase:
    """Split plain text into a phrase of its words and its typed parts."""
    pieces: list[Part] = []
    end = 0
    for match in _pattern().finditer(text):
        pieces += (text[end : match.start()], match["limit"] or "", _part(match))
        end = match.end()
    return Phrase(*pieces, text[end:])


def _part(match: re.Match[str]) -> Part:
    """Make the typed part for one match: a work, a fact, a key or an amount. A US figure with its SI one stays text."""
    if match["work"]:
        return WorkName(match[0])
    if match["path"]:
        return FactName(match["path"])
    if match["key"]:
        return Key(match["key"])
    if match["pair"]:
        return match[0]
    if match["power"]:
        return Amount(match[0], "")
    if match["bare"]:
        return Amount("", match[0])
    return Amount(match["number"], match["unit"], _BOUNDS.get(match["limit"]), match["twin"] or "")


def prose(text: str) -> Phrase:
    """Mark the quantities and the cited works in an author's text, and the facts and keys that it puts in backticks.

    A phrase keeps the parts that it has.
    """
    if isinstance(text, Phrase):
        return Phrase(*(_read(part) if isinstance(part, str) else part for part in text.parts))
    return _read(text)


def amount(text: str, stated: bool = False) -> str:
    """Mark a text that is one figure and its unit, such as `600 L`. Any other text comes back as it is."""
    match = re.fullmatch(rf"(-?\d[\d,.]*) ({_UNITS}|[\w/*]*(?:m|in|ft)[23][\w/*]*)", text)
    return Phrase(Amount(match[1], match[2], stated=stated)) if match else text
