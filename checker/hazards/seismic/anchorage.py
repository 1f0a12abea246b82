"""Each stated anchorage capacity against the force that the codes ask of it."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from checker.hazards.seismic.damage import named
from checker.hazards.seismic.items import Item
from checker.hazards.setting import Setting
from checker.hazards.wording import as_written, figure
from checker.installation.design import apparatus
from checker.installation.model import Installation
from checker.phrase import CodeName, facts_listed, say
from checker.quantities.units import Quantity

_EXPORTS = {"transformers": "transformer_anchor_force", "equipment": "equipment_anchor_force"}


class Anchorage(NamedTuple):
    """`demands` are in N, by code. `missing` holds the facts that other codes lack for theirs."""

    capacity: Quantity
    demands: Mapping[str, float]
    missing: tuple[str, ...]

    @property
    def short(self) -> bool:
        """Whether the capacity is below the greatest demand. The margin is for rounding alone."""
        return not self.capacity.value or self.capacity.value < max(self.demands.values(), default=0) * (1 - 1e-9)


def anchorages(installation: Installation, setting: Setting) -> dict[str, Anchorage]:
    """Each unit's anchorage by its name, for those that state a capacity and are not said to be unanchored."""
    found = {}
    for (over, at), name, unit in apparatus(installation):
        if unit.anchorage_capacity is not None and unit.anchored is not False:
            key = f"{_EXPORTS[str(over)]}.{at}"
            forces = {code: figures[key] for code, figures in setting.figures.items() if key in figures}
            demands = {code: force for code, force in forces.items() if isinstance(force, float)}
            missing = (path for force in forces.values() if isinstance(force, tuple) for path in force)
            found[name] = Anchorage(unit.anchorage_capacity, demands, tuple(dict.fromkeys(missing)))
    return found


def anchorage_warnings(stated: Mapping[str, Anchorage], items: list[Item]) -> Iterator[str]:
    """Warn of each anchorage that is too weak, and of those that could not be checked."""
    unchecked: dict[tuple[str, ...], list[str]] = {}
    for item in items:
        if not item.fragility or (anchorage := stated.get(item.name)) is None:
            continue
        if anchorage.short:
            effect = (
                "It is given the unanchored curve, since the anchored one leaves out failure of the anchors."
                if item.unanchored
                else "Its fragility is used as stated and is not lowered for that, so its risk may be understated."
            )
            yield say(
                "The anchorage of {} holds {}{}. {}",
                item.name,
                as_written(anchorage.capacity),
                _shortfall_words(anchorage),
                effect,
            )
        elif anchorage.missing or not anchorage.demands:
            unchecked.setdefault(anchorage.missing, []).append(item.name)
    for missing, names in unchecked.items():
        fix = (
            say("{advice} Give {}.", facts_listed(missing))
            if missing
            else " None of the codes named gives a force for it."
        )
        yield say("The anchorage of {} is taken to hold; its capacity was not checked.{}", named(names), fix)


def _shortfall_words(anchorage: Anchorage) -> str:
    """The words that name the greatest force asked of an anchorage, and its code; empty if no code gives one."""
    if not anchorage.demands:
        return ""
    code = max(anchorage.demands, key=anchorage.demands.__getitem__)
    return say(
        ", short of the {} that {} gives", figure(anchorage.demands[code], anchorage.capacity.unit, 3), CodeName(code)
    )
