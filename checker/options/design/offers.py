"""Turning the drafts that the search found into options: named, priced and assessed."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property, partial
from typing import Any

from checker.compliance.findings.remit import Remit
from checker.compliance.language.evaluator import Evaluator
from checker.compliance.packs.exports import exported
from checker.hazards.assessment import assess_installation
from checker.hazards.setting import Setting
from checker.installation.columns import Sites
from checker.installation.model import AS_DESCRIBED, Installation
from checker.installation.paths.changes import changed
from checker.installation.paths.specified import values_at
from checker.options.design.drafts import Draft
from checker.options.design.finding import Found, name_of
from checker.options.design.schemes import left_out
from checker.options.design.search import THE_DECISION, Brief
from checker.options.design.setting_out import Bunds
from checker.options.measures.catalogue import Catalogue, Repricer
from checker.options.measures.changes import from_settings
from checker.options.measures.measure import Measure, combined
from checker.options.measures.pricing import Cost, cost_of
from checker.options.screening.candidates import Candidate
from checker.options.screening.obstacles import verdicts_by_code
from checker.options.screening.tolerability import tolerability
from checker.probability.sampling import Sampler


class Offers:
    """The designs for one brief, by name. Each is priced as its scheme, and then the work that its choices add.

    `unprovided` has the protection that the brief leaves out, which a design does without unless it chooses some.
    Every design has the `bunds` that were set out.
    """

    def __init__(
        self, brief: Brief, schemes: Catalogue, sampler: Sampler, unprovided: Mapping[str, Any], bunds: Bunds
    ) -> None:
        self.brief, self.board, self.schemes, self.sampler = brief, brief.board, schemes, sampler
        self.unprovided, self.bunds = unprovided, bunds
        self.found: dict[str, Found] = {}
        self._designs: dict[object, Installation] = {}
        self._costs: dict[object, Cost] = {}

    @cached_property
    def base(self) -> Candidate:
        """The brief with nothing more provided."""
        return next(self._assessed([Measure(AS_DESCRIBED)], [self.board.brief], in_full=self._may_be_whole))

    @property
    def _may_be_whole(self) -> bool:
        """Whether the brief could be a design as it is."""
        return not (self.unprovided or self.bunds.settings)

    def has(self, draft: Draft) -> bool:
        """Whether this draft is already among the named designs."""
        return any(each.draft.identity == draft.identity for each in self.found.values())

    def price(self, draft: Draft) -> float:
        """The initial cost of a draft."""
        return float(self.board.schemes[draft.scheme].initial_cost + self._priced(draft).initial_cost)

    def brief_of(self, option: Candidate) -> Brief:
        """What a design was held to."""
        return self.brief._replace(asked=self.found[option.name].asked)

    def candidates(self, designs: Iterable[Found]) -> list[Candidate]:
        """Name, price and assess those of some designs that have not been already."""
        options, drafts = [], {}
        for found in (each for each in designs if not self.has(each.draft)):
            if found.draft.scheme or found.draft.grades or not self._may_be_whole:
                drafts[name := self._free_name(found.draft)] = found.draft
                self.found[name] = found
            else:
                self.found[AS_DESCRIBED] = found
                options.append(self.base)
        if drafts:
            measures = [self.measure(draft, name) for name, draft in drafts.items()]
            options += self._assessed(measures, list(map(self._design, drafts.values())), in_full=False)
        return options

    def _free_name(self, draft: Draft) -> str:
        """A draft's name, with a number after it if another design has that name."""
        name = name_of(self.board, draft)
        names = (f"{name} ({count})" if count > 1 else name for count in range(1, len(self.found) + 2))
        return next(each for each in names if each not in self.found)

    def _design(self, draft: Draft) -> Installation:
        """The installation that a draft gives, which is built only once."""
        if draft.identity not in self._designs:
            self._designs[draft.identity] = changed(self.board.starts[draft.scheme], self.board.settings(draft))
        return self._designs[draft.identity]

    def measure(self, draft: Draft, name: str) -> Measure:
        """All that a draft changes in the brief, with its bill."""
        scheme = self.board.schemes[draft.scheme]
        settings = {**self._still_unprovided(draft), **self.bunds.settings, **scheme.settings}
        settings |= self.board.settings(draft)
        own = _as_measure(name_of(self.board, draft._replace(scheme=0)), self._priced(draft))
        return replace(combined([*scheme.parts, own]), name=name, changes=from_settings(settings))

    def _still_unprovided(self, draft: Draft) -> dict[str, Any]:
        """What the brief leaves out and a draft's scheme does not provide."""
        before, after = (values_at(self.board.starts[at], self.unprovided) for at in (0, draft.scheme))
        return {path: value for path, value in self.unprovided.items() if before[path] == after[path]}

    def _priced(self, draft: Draft) -> Cost:
        """The cost of a draft's choices, which is worked out only once."""
        if draft.identity not in self._costs:
            self._costs[draft.identity] = self._cost(draft, self.sampler)
        return self._costs[draft.identity]

    def _cost(self, draft: Draft, sampler: Sampler) -> Cost:
        """Price a draft's choices, and any bunds that were drawn for it."""
        start = self.board.starts[draft.scheme]
        if self.bunds.settings:
            start = start.model_copy(update={"plan": start.plan.model_copy(update={"bunds": ()})})
        return cost_of(start, self._design(draft), sampler)

    def _assessed(
        self, measures: Sequence[Measure], designs: Sequence[Installation], in_full: bool
    ) -> Iterator[Candidate]:
        """Check each design against the codes and assess its risk, with no credit for protection that is left out."""
        packs, evaluator = self.brief.packs, Evaluator(Sites.of(designs))
        remit = Remit.of(designs, self.brief.benchmarks)
        verdicts = verdicts_by_code([remit.judge(pack, evaluator) for pack in packs], remit)
        for site, (measure, design) in enumerate(zip(measures, designs, strict=True)):
            guessed = changed(design, guesses) if (guesses := left_out(design)) else design
            risk = assess_installation(
                guessed, Setting(self.sampler, exported(packs, evaluator, site), brief=not in_full)
            )
            judged, adds = tolerability(guessed, risk), bool(measure.changes)
            yield Candidate(measure, design, risk, verdicts[site], (), judged, (), adds, guessed=guessed)

    def specified(self, option: Candidate) -> dict[str, tuple[str, ...]]:
        """Give each fact that a design chooses, with the clauses that ask for it."""
        draft, clauses = self.found[option.name][:2]
        asked_by: dict[str, Sequence[str]] = dict.fromkeys(self._still_unprovided(draft), ())
        asked_by |= dict.fromkeys(self.bunds.settings, self.bunds.clauses)
        for part in self.board.schemes[draft.scheme].parts:
            asked_by |= {path: clauses[part.name] for path, value in part.settings.items() if value is not None}
        asked_by |= {self.board.path_of(key): clauses[key[0]] for key in sorted(draft.grades)}
        whole = (path for path in asked_by if path.rpartition(".")[0] not in self.bunds.settings)
        return {path: tuple(asked_by[path]) or (THE_DECISION,) for path in whole}

    def catalogue(self, options: Sequence[Candidate]) -> Catalogue:
        """The prices and warnings that some of the designs rest on, and the means to price them afresh."""
        drafts = {each.name: self.found[each.name].draft for each in options if each.name != AS_DESCRIBED}
        costs = list(map(self._priced, drafts.values()))
        schemes = {name: self.board.schemes[draft.scheme].name for name, draft in drafts.items()}

        def of_schemes(reprice: Repricer, prices: Sampler) -> dict[str, Measure]:
            """By each design's name, its scheme's part at other prices."""
            parts = reprice(prices)
            return {name: parts[scheme] for name, scheme in schemes.items() if scheme in parts}

        def of_choices(name: str, prices: Sampler) -> dict[str, Measure]:
            """One design's own choices at other prices, under its name."""
            return {name: _as_measure(name, self._cost(drafts[name], prices))}

        return Catalogue(
            [each.measure for each in options],
            [*self.schemes.assumptions, *(each for cost in costs for each in cost.assumptions)],
            [*self.schemes.warnings, *(each for cost in costs for each in cost.warnings)],
            [
                *(partial(of_schemes, each) for each in self.schemes.repricers),
                *(partial(of_choices, n) for n in drafts),
            ],
        )


def _as_measure(name: str, cost: Cost) -> Measure:
    """A measure that carries this cost and changes nothing."""
    missing = dict.fromkeys(cost.missing_prices, True)
    return Measure(name, (), True, cost.initial_cost, cost.annual_cost, missing, lines=cost.lines)
