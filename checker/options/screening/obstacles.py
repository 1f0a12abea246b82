"""What stops an option from being recommended under a code."""

from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np

from checker.compliance.findings.hazard.main_hazard import MAIN_HAZARD, MainHazard
from checker.compliance.findings.remit import Remit
from checker.compliance.language.evaluator import Evaluator
from checker.compliance.packs.judging import Verdicts
from checker.compliance.packs.pack import Rule
from checker.compliance.verdicts import CODE_VERDICTS, FAIL, PASS, REVIEW, UNKNOWN, CodeVerdict, earned_findings
from checker.installation.columns import Array, Sites
from checker.options.measures.changes import Change, altered, altered_at, given
from checker.options.screening.candidates import Obstacle
from checker.options.screening.protection import Protection, facts_read
from checker.quantities.prose import prose

# The details of an enclosure, as well made as they can be. They decide only which questions may stay open: no verdict
# and no risk is ever worked out from them.
_WELL_MADE = {
    "room.construction": "concrete",
    "room.reinforced": True,
    "room.wall_thickness": "1 m",
    "room.floor_thickness": "1 m",
    "room.door_self_closing": True,
    "room.door_tight_fitting": True,
    "room.penetration_rating": "-/360/360",
    "room.damper_rating": "-/360/360",
}


class CodeScreen:
    """Finds what one code has against a change, from its verdicts on the sites before that change.

    Turning a failure into an open question does not fix it, even when the question is under another rule on the same
    topic, unless it waits only on details of the enclosure that the design never stated. Nor may a change open one by
    taking protection away, or to save money on a design that complies.
    """

    def __init__(self, verdicts: Verdicts) -> None:
        self.verdicts, self.complies = verdicts, verdicts.worst == PASS
        self._worst = {rule.id: verdicts.at_sites(rule) for rule in verdicts.requirements}
        self.failed = {id: worst == FAIL for id, worst in self._worst.items()}
        self._failed_topics: dict[str, Array] = {}
        for rule in verdicts.requirements:
            self._failed_topics[rule.topic] = self._failed_topics.get(rule.topic, False) | self.failed[rule.id]

    def obstacles(self, site: int, weakens: bool, saves: bool, protection: Protection) -> Iterator[Obstacle]:
        """What rules out the option at `site`, where the sites are options and site 0 is the design as described."""
        code = self.verdicts.pack.code
        for rule in (rule for rule in self.verdicts.requirements if self._worst[rule.id][site] >= REVIEW):
            strict = (weakens and not self._is_beside_the_point(rule, site, protection)) or (saves and self.complies[0])
            if self.failed[rule.id][site]:
                yield Obstacle(code, rule.id, rule.clause, prose(rule.says), "fails")
            elif (strict or self._failed_topics[rule.topic][0]) and self._opens(rule, site, strict):
                yield Obstacle(code, rule.id, rule.clause, prose(rule.says), "unsettled")
            elif site and (facts := protection.worsened(rule, site)):
                yield Obstacle(code, rule.id, rule.clause, prose(rule.says), "worsens", tuple(facts))

    def _is_beside_the_point(self, rule: Rule, site: int, protection: Protection) -> bool:
        """Whether a requirement goes to a person's review for some other reason than what an option takes away."""
        taken = protection.taken_away(site)
        return bool(self.is_review(rule.id, site) and taken and facts_read(rule).isdisjoint(taken))

    def is_review(self, id: str, site: int) -> bool:
        """Whether the requirement with this id waits on nothing but a person's judgement."""
        return bool(self._worst[id][site] == REVIEW)

    def unfixable_by(self, paths: frozenset[str]) -> Array:
        """The sites that fail a requirement which reads none of these facts, so that no change to them can fix it."""
        others = (rule for rule in self.verdicts.requirements if not paths & facts_read(rule))
        return np.asarray(np.any([np.zeros_like(self.complies), *(self.failed[rule.id] for rule in others)], axis=0))

    def ruled_out(self, places: Array, after: Verdicts, saves: Array) -> Array:
        """Which sites at `places` have an obstacle, judged `after` a change that takes no protection away."""
        stopped: Array = after.worst == FAIL
        rows = {over: self.verdicts.sites.rows(over).of_sites(places) for over in {r.over for r in after.requirements}}
        thrifty, unfixed, doubtful = saves & self.complies[places], {}, np.zeros_like(stopped)
        for rule in after.requirements:
            opened = _opened(self.verdicts.rows[rule.id].take(rows[rule.over]), after.rows[rule.id])
            anywhere = after.sites.rows(rule.over).gather(np.logical_or, opened)
            stopped |= thrifty & anywhere
            if (on_topic := self._failed_topics[rule.topic][places] & anywhere).any():
                unfixed[rule.id], doubtful = opened, doubtful | on_topic
        if (at := np.flatnonzero(doubtful & ~stopped)).size:
            made = Verdicts(after.pack, Evaluator(altered_at(after.sites, at, _well_made_details(after.sites))))
            for rule in (rule for rule in after.requirements if rule.id in unfixed):
                still = unfixed[rule.id].take(after.sites.rows(rule.over).of_sites(at)) & (made.rows[rule.id] >= REVIEW)
                on_topic = self._failed_topics[rule.topic][places[at]]
                stopped[at] |= on_topic & made.sites.rows(rule.over).gather(np.logical_or, still)
        return stopped

    def _opens(self, rule: Rule, site: int, strict: bool) -> bool:
        """Whether an option leaves a requirement open that the design as described did not.

        Unless it is held to the `strict` test, a question that waits only on details of the enclosure does not count.
        """
        before, after = _findings_at(self.verdicts, rule, 0), _findings_at(self.verdicts, rule, site)
        opened = _opened(before if len(before) == len(after) else before.max(), after)
        return bool(opened.any() and (strict or (opened & (_findings_at(self._well_made, rule, site) >= REVIEW)).any()))

    @cached_property
    def _well_made(self) -> Verdicts:
        """The verdicts if every detail of the enclosure that the design never stated were well made."""
        sites = self.verdicts.sites
        never_stated = (change for change in _well_made_details(sites) if change.rows is not None and change.rows[0])
        return Verdicts(self.verdicts.pack, Evaluator(altered(sites, never_stated)))


def verdicts_by_code(judged: Sequence[Verdicts], remit: Remit) -> list[dict[str, CodeVerdict]]:
    """Give each site's verdict under each code. An open separation that keeps it from complying is one more entry."""
    found = [
        {verdicts.pack.code: CODE_VERDICTS[verdicts.worst[site]] for verdicts in judged}
        for site in range(len(remit.names_codes))
    ]
    if judged:
        of_codes = np.max([verdicts.worst for verdicts in judged], axis=0)
        for site in np.flatnonzero(with_main_hazard(of_codes, judged, remit) != of_codes):
            found[site][MAIN_HAZARD] = "incomplete"
    return found


def with_main_hazard(
    of_codes: Array, judged: Sequence[Verdicts], remit: Remit, named: Sequence[Array] | None = None
) -> Array:
    """Turn the worst finding of each site's codes into that of the site, which its open separation may worsen."""
    if not (of_codes == PASS).any():
        return of_codes
    return earned_findings(of_codes, MainHazard(judged, remit, named).open_sites)


def _well_made_details(sites: Sites) -> list[Change]:
    """The changes that make each unstated detail of the enclosure as good as it can be."""
    return [Change(path, value, ~given(sites, path, _criterion(path))) for path, value in _WELL_MADE.items()]


def _criterion(path: str) -> str:
    """The criterion that shows whether a fire rating is given; none for any other fact."""
    return "integrity" if path.endswith("_rating") else ""


def _findings_at(verdicts: Verdicts, rule: Rule, site: int) -> Array:
    """A rule's verdicts at one site: one for each of its units or pairs, or one for the whole."""
    starts = verdicts.sites.rows(rule.over).starts
    end = starts[site + 1] if site + 1 < len(starts) else None
    return verdicts.rows[rule.id][starts[site] : end]


def _opened(before: Array, after: Array) -> Array:
    """The rows that are open questions after a change, and were not before it."""
    return np.asarray(((after == UNKNOWN) | (after == REVIEW)) & (before != UNKNOWN) & (before != REVIEW))
