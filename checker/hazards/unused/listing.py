"""Adding to a hazard's result the stated facts that it did not use, and the warnings that name them."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from checker.errors import InputError
from checker.hazards.results import HazardRisk
from checker.hazards.setting import Setting
from checker.hazards.unused import explosion, fire
from checker.hazards.unused.smaller import one_item_of_each_kind, small_grid
from checker.hazards.unused.trials import Moves, assumptions_not_read, facts_without_effect
from checker.installation.model import Installation
from checker.phrase import Phrase, facts_listed, say
from checker.probability.sampling import Sampler

Assess = Callable[[Installation, Setting], object]

_SAMPLES = 20  # enough to see whether a figure moves, since every trial meets the same ones


class _Trial(NamedTuple):
    """How the shared trial is fitted to one hazard. Only `warnings` must be given."""

    warnings: Callable[[Installation, Any], Iterable[Phrase]]  # from a result that has its `not_used`
    smaller: Callable[[Installation], Installation] = lambda site: site  # a quicker site that uses the same facts
    moves: Moves | None = None  # a quicker test than running the whole model on each variation
    spare: Callable[[Installation, Any], Iterable[str]] = lambda site, risk: ()  # facts to list without a trial
    only_larger: tuple[str, ...] = ()  # figures that count as used only if a larger one would move the result


def _one_warning(title: str) -> Callable[[Installation, HazardRisk], list[Phrase]]:
    """A warning that names all of a hazard's unused facts."""

    def warnings(_site: Installation, risk: HazardRisk) -> list[Phrase]:
        if not risk.not_used:
            return []
        return [say("Stated, but not used in the {} risk: {}.", title, facts_listed(risk.not_used))]

    return warnings


_TRIALS = {
    "fire": _Trial(fire.warnings, moves=fire.moves, spare=fire.without_credit, only_larger=fire.ONLY_LARGER),
    "explosion": _Trial(explosion.warnings),
    "seismic": _Trial(_one_warning("earthquake"), smaller=one_item_of_each_kind),
    "spread": _Trial(_one_warning("fire spread"), smaller=small_grid),
}


def with_unused(hazard: str, assess: Assess, site: Installation, setting: Setting, risk: HazardRisk) -> HazardRisk:
    """The result that `assess` gave for this site, with its `not_used` and the warnings about them."""
    trial = _TRIALS.get(hazard) or _Trial(_one_warning(hazard))
    moves = trial.moves or _by_running(assess, setting)
    facts = facts_without_effect(trial.smaller(site), hazard, moves, set(trial.spare(site, risk)), trial.only_larger)
    risk = replace(risk, not_used=(*facts, *assumptions_not_read(site, hazard, risk)))
    return replace(risk, warnings=(*risk.warnings, *trial.warnings(site, risk)))


def _by_running(assess: Assess, setting: Setting) -> Moves:
    """A test that runs the model on each variation, with few samples. Any change in its answer is a move."""
    quick = setting._replace(sampler=Sampler(setting.sampler.seed, _SAMPLES))

    def answer(site: Installation) -> object:
        """The model's result for a site, or the message with which it refuses the site."""
        try:
            return assess(site, quick)
        except (InputError, ValueError) as refusal:  # the value that was tried is one that the model will not take
            return str(refusal)

    def moves(site: Installation, others: Sequence[Installation]) -> list[bool]:
        """Whether each variation gives another answer than the site itself."""
        own = answer(site)
        return [answer(other) != own for other in others]

    return moves
