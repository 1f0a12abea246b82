"""Sprinklers, where there are none; denser ones, where they are too light; and none, where there are."""

from collections.abc import Iterator

from checker.installation.columns import Array, Sites
from checker.options.measures.changes import Change, altered, among, column, given
from checker.options.measures.market import Market
from checker.options.measures.measure import Measure, billed
from checker.options.measures.quantities import room

_KIND, _DENSITY, _FLOW = "room.suppression", "room.suppression_density", "room.firefighting_flow"


def sprinklers(sites: Sites, market: Market) -> Iterator[Measure]:
    """Offer to fit sprinklers in the room, to make light ones denser, or to take them out."""
    tried = market.sites_giving("sprinklers", {_KIND: given(sites, _KIND)})
    bare, sprinklered = (tried & among(sites, _KIND, word) for word in ("none", "sprinkler"))
    market.warn("Sprinklers are not tried in place of another kind of suppression.", where=tried & ~bare & ~sprinklered)
    if not (bare | sprinklered).any():
        return

    def offer(name: str, changes: list[Change], where: Array, *, weakens: bool = False) -> Measure:
        """A measure that makes these changes at the sites `where`, with its bill."""
        return billed(name, changes, where, room.suppression(sites, altered(sites, changes), market), weakens)

    if bare.any():
        density = str(market.prices.value("sprinkler_density"))
        changes = [Change(_KIND, "sprinkler", bare), Change(_DENSITY, density, bare)]
        changes.append(Change(_FLOW, None, bare & (column(sites, _FLOW) == 0)))
        yield offer("sprinklers", changes, bare)
    if market.today and (stated := sprinklered & given(sites, _DENSITY)).any():
        wanted = market.prices.value("sprinkler_density")
        if (light := stated & (column(sites, _DENSITY) < wanted.value * (1 - 1e-9))).any():
            yield offer("denser sprinklers", [Change(_DENSITY, str(wanted), light)], light)
    if sprinklered.any():
        changes = [Change(_KIND, "none", sprinklered), Change(_DENSITY, None, sprinklered)]
        yield offer("no sprinklers", changes, sprinklered, weakens=True)
