"""How far the chosen rules reach on a large plan, so that the things beyond need no pairs of their own."""

import math
from collections.abc import Mapping, Sequence
from itertools import product

import numpy as np

from checker.compliance.findings.hazard.main_hazard import MainHazard
from checker.compliance.findings.remit import Remit
from checker.compliance.language.evaluator import Evaluator
from checker.compliance.packs.pack import Pack
from checker.compliance.verdicts import NOT_APPLICABLE, PASS
from checker.installation.columns import PAIRS, Array, Column, Sites, encode
from checker.installation.model import Installation
from checker.installation.outdoors.exposure import Pair

_TRIED = (2.0, 5.0, 8.0, 16.0, 32.0, 64.0, 125.0, 250.0, 500.0)  # metres
_MOST_UNSETTLED = 2500  # pairs of one kind that are all made where no distance settles the rules
_USUAL_REACH = 32.0  # metres, past that number


def within_reach(installation: Installation, packs: Sequence[Pack], benchmarks: Mapping[str, Pack]) -> Installation:
    """Copy an installation so that its plan makes pairs only as far as these packs' rules reach.

    For each kind of thing, that is the least distance beyond which every rule is met, whatever the thing is like.
    Where the packs leave a thing to the benchmark, that must be met too.
    """
    plan = installation.plan
    if not (plan.transformers and packs):
        return installation
    from checker.installation.outdoors.measuring import beyond, has_few_pairs  # with shapely
    from checker.installation.outdoors.solids import KINDS, solids_of

    solids = solids_of(plan)
    if has_few_pairs(solids):
        return installation
    reach = dict.fromkeys(KINDS.values(), math.inf)
    if not any(map(_adds_up_pairs, packs)):
        remit = Remit.of([installation], benchmarks)
        counts = {kind: len(solids.lists[key].all) * len(solids.units) for key, kind in KINDS.items()}
        drawn = [at for at, unit in enumerate(installation.transformers) if unit.id in solids.named]
        bunded = [bool(solids.pool(solids.named[str(installation.transformers[at].id)])) for at in drawn]
        for kind in (kind for kind, count in counts.items() if count and kind != "boundary"):
            tried = [beyond(kind, metres, bunded=each) for metres, each in product(_TRIED, bunded)]
            met = _is_met(installation, packs, remit, tried, drawn * len(_TRIED))
            by_codes, by_all = (_least_settled(each) for each in met)
            reach[kind] = by_all
            if math.isinf(by_all) and counts[kind] > _MOST_UNSETTLED:
                reach[kind] = _USUAL_REACH if math.isinf(by_codes) else max(by_codes, _USUAL_REACH)
    return installation.model_copy(update={"plan": plan.reaching(reach)})


def _least_settled(met: Array) -> float:
    """Find the least of the distances tried at which every unit's pair is met; infinite if there is none."""
    settled = met.reshape(len(_TRIED), -1).all(axis=1)
    return _TRIED[int(settled.argmax())] if settled.any() else math.inf


def _adds_up_pairs(pack: Pack) -> bool:
    """Tell whether a rule sums or counts the exposures, so that one pair cannot stand for many."""
    return any(node.op == "total" and node.args[0].over == PAIRS for rule in pack.rules for node in rule.nodes())


def _is_met(
    installation: Installation, packs: Sequence[Pack], remit: Remit, pairs: Sequence[Pair], units: Sequence[int]
) -> tuple[Array, Array]:
    """Put pairs to the rules in place of the installation's own, and mark those that meet every one.

    The second answer also asks that the main hazard is settled there. `units` has the place of each pair's transformer.
    """
    own = Sites.of([installation])
    placed = [pair.model_copy(update={"unit_place": unit}) for pair, unit in zip(pairs, units, strict=True)]

    def listed(over: str) -> Array:
        """Count a list's entries, with the trial pairs in place of the installation's own."""
        return np.array([len(placed)]) if over == PAIRS else own.listed(over)

    def stated(column: Column) -> Array:
        """Give a fact's values, with the trial pairs in place of the installation's own."""
        fact = column.fact
        return encode(column, [fact.value_in(pair) for pair in placed]) if fact.over == PAIRS else own.stated(column)

    evaluator, met = Evaluator(Sites(1, listed, stated)), np.ones(len(placed), dtype=bool)
    judged = [remit.judge(pack, evaluator) for pack in packs]
    for verdicts in judged:
        for rule in (rule for rule in verdicts.pack.rules if rule.over == PAIRS):
            met &= np.isin(verdicts.rows[rule.id], (NOT_APPLICABLE, PASS))
    return met, met & ~MainHazard(judged, remit).open_rows["yard"]
