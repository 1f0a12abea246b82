"""Which of a unit's exposures each part in sight past a firewall belongs to."""

import re
from collections.abc import Collection

from checker.installation.outdoors.exposure import Pair


def with_a_listed_part(pairs: Collection[Pair]) -> set[str | None]:
    """Give the ids of one unit's exposures that a listed part may belong to. A plan's own parts answer for no other."""
    parts = [pair for pair in pairs if pair.past_firewall and not pair.remainder]
    return {thing.id for part in parts for thing in _owners(part, pairs)}


def _owners(part: Pair, pairs: Collection[Pair]) -> list[Pair]:
    """List the things of a part's kind that it is named after, or all of that kind if it is named after none.

    "top of store 2" is named after "store 2", and so not after "store".
    """
    alike = [p for p in pairs if not p.past_firewall and (p.kind == part.kind or None in (p.kind, part.kind))]
    named = [thing for thing in alike if _is_named_after(part, thing)]
    fullest = [thing for thing in named if not any(_is_named_after(other, thing) for other in named)]
    return fullest or alike


def _is_named_after(pair: Pair, thing: Pair) -> bool:
    """Tell whether a pair's id holds the whole words of another's."""
    name, words = str(pair.id).casefold(), str(thing.id).casefold()
    return words != name and words in name and bool(re.search(rf"(?<!\w){re.escape(words)}(?!\w)", name))
