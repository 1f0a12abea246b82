"""What settles each liquid unit's separation, and what the benchmark has against it, at every site at once."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import cache, cached_property
from typing import Literal, NamedTuple

import numpy as np

from checker.compliance.findings.hazard.bearing import Bearing, Matters, fire_requirements, matters_of
from checker.compliance.findings.remit import Remit
from checker.compliance.language import spans
from checker.compliance.language.evaluator import Evaluator
from checker.compliance.language.nodes import Node
from checker.compliance.packs.contradictions import COMMON, shared_text
from checker.compliance.packs.doubt import doubting, settling
from checker.compliance.packs.inheritance import merged
from checker.compliance.packs.judging import Verdicts
from checker.compliance.packs.library import NO_BENCHMARK, good_practice, open_library
from checker.compliance.packs.pack import Pack, Rule, compile_pack
from checker.compliance.verdicts import FAIL, PASS, REVIEW, UNKNOWN
from checker.errors import InputError
from checker.installation.columns import PAIRS, UNITS, Array, Column, Sites
from checker.installation.outdoors.following import KIND_OF
from checker.installation.paths.facts import design_facts

MAIN_HAZARD = "main-hazard"
Matter = Literal["room", "yard", "containment"]

MATTER_ROWS: dict[Matter, str] = {"room": UNITS, "yard": PAIRS, "containment": UNITS}  # for each of which it is decided
_SEPARATIONS: tuple[Matter, ...] = ("room", "yard")
_CAN_CATCH_FIRE = ("building", "opening", "transformer", "equipment")
_LOGIC: dict[str, Callable[..., spans.Span]] = {
    "and": spans.both,
    "or": spans.one_or_other,
    "not": spans.opposite,
    "term": lambda same: same,
}


@cache
def main_hazard_pack() -> Pack:
    """Load the program's own requirement. It is a pack so that it is worded and attested as any rule is."""
    own = shared_text(MAIN_HAZARD)
    return compile_pack(merged(own.head, own.document, None, {COMMON: shared_text(COMMON)}))


class Cover(NamedTuple):
    """The rows of a matter for which some code has a `figure`, and those that some code has `in_hand` in any way.

    A code that has a row in hand cannot comply until that row passes, is attested or has an accepted departure.
    """

    figure: Array
    in_hand: Array


class Benchmark(NamedTuple):
    """A benchmark's verdicts on these matters, and the `sites` that are measured by it."""

    verdicts: Verdicts
    matters: Matters
    sites: Array


class Shortcoming(NamedTuple):
    """The `rows` of a benchmark's rule that fall short where no chosen code has a figure."""

    verdicts: Verdicts
    rule: Rule
    matter: Matter
    rows: Array


class MainHazard:
    """Sets the chosen codes, and then the benchmark, against every unit whose liquid can burn.

    `judged` has the codes' verdicts on the same sites, and `named` marks the sites that chose each code.
    The benchmark is loaded and run only if some unit needs it.
    """

    def __init__(self, judged: Sequence[Verdicts], remit: Remit, named: Sequence[Array] | None = None) -> None:
        self.sites, self._remit = judged[0].sites, remit
        everywhere = [np.ones(self.sites.count, dtype=bool)] * len(judged)
        self._codes = list(zip(judged, named or everywhere, strict=True))
        # It has an evaluator of its own, since the codes may have been compiled in another process.
        stated, known = Evaluator(judged[0].sites), main_hazard_pack().contradictions
        self._sure = doubting(known, stated) or settling(known, stated)

    @cached_property
    def about_fire(self) -> Array:
        """The sites at which some chosen code is about fire."""
        return self._any_site(own for verdicts, own in self._fire_codes)

    @cached_property
    def open_units(self) -> Array:
        """The units whose separation nothing settles, unless a person attests it."""
        return np.asarray(self.open_rows["room"] | self.sites.anywhere(self.open_rows["yard"], PAIRS, UNITS))

    @cached_property
    def open_sites(self) -> Array:
        """The sites that have a unit whose separation nothing settles."""
        return self.sites.anywhere(self.open_units, UNITS, "")

    @cached_property
    def left_by_codes(self) -> dict[Matter, Array]:
        """The units in a room, and the pairs in a yard, that could be at risk and that no code has in hand."""
        return {
            matter: self._at_risk[matter] & self._spread(self.about_fire, matter) & ~self._covers[matter].in_hand
            for matter in _SEPARATIONS
        }

    @cached_property
    def open_rows(self) -> dict[Matter, Array]:
        """The units and pairs that no code has in hand, and that do not meet the benchmark either."""
        found = dict(self.left_by_codes)
        for matter, rows in found.items():
            if (rows & self._burns(matter)).any():
                for benchmark in self.benchmarks:
                    rows = rows & ~(self._spread(benchmark.sites, matter) & _met(benchmark, matter))
                found[matter] = rows
        return found

    @cached_property
    def shortcomings(self) -> list[Shortcoming]:
        """What falls short of the benchmark. Where it is itself a chosen code, its failures are findings instead."""
        found = []
        for matter, over in MATTER_ROWS.items():
            silent = self._at_risk[matter] & self._burns(matter) & ~self._covers[matter].figure
            for benchmark in self.benchmarks if silent.any() else ():
                verdicts, bearing = benchmark.verdicts, getattr(benchmark.matters, matter)
                wanted = silent & self._measured_by(benchmark, matter)
                for rule in bearing.whole:
                    if (short := _short(verdicts, bearing, rule)).any():
                        rows = short & _onto(self.sites, wanted, over, rule.over)
                        found.append(Shortcoming(verdicts, rule, matter, rows))
        return found

    def unmeasured(self) -> Iterator[tuple[Benchmark, Matter, Array]]:
        """Find the units and pairs whose separation has no figure from a code, and no answer from the benchmark."""
        for matter in _SEPARATIONS:
            over = MATTER_ROWS[matter]
            silent = self._at_risk[matter] & self._spread(self.about_fire, matter) & ~self._covers[matter].figure
            for benchmark in self.benchmarks if silent.any() else ():
                verdicts, bearing = benchmark.verdicts, getattr(benchmark.matters, matter)
                missed = np.isin(_worst(verdicts, bearing.figures, over), (REVIEW, FAIL)) & self._burns(matter)
                met = _passed(verdicts, bearing.figures, over) & (_worst(verdicts, bearing.whole, over) != UNKNOWN)
                yield benchmark, matter, silent & self._measured_by(benchmark, matter) & ~missed & ~met

    def _measured_by(self, benchmark: Benchmark, matter: Matter) -> Array:
        """The rows of the sites that have this benchmark, and have not chosen it as a code."""
        code = benchmark.verdicts.pack.code
        chosen = self._any_site(named for own, named in self._codes if own.pack.code == code)
        return self._spread(benchmark.sites & ~chosen & self._checked, matter)

    def rules_used(self) -> Iterator[Rule]:
        """The rules, besides the codes' own, that raised a concern or judged a separation."""
        yield from (each.rule for each in self.shortcomings if each.rows.any())
        for matter, rows in self.left_by_codes.items():
            if rows.any():
                yield from main_hazard_pack().rules
            if (rows & ~self.open_rows[matter]).any():
                yield from (rule for each in self.benchmarks for rule in getattr(each.matters, matter).whole)

    def concern_counts(self) -> Array:
        """Count each site's concerns, but for those that come only with an attestation."""
        counts = np.zeros(self.sites.count, dtype=np.int64)
        for each in self.shortcomings:
            counts += self.sites.rows(each.rule.over).gather(np.add, each.rows.astype(np.int64))
        return counts

    @cached_property
    def benchmarks(self) -> list[Benchmark]:
        """Run each benchmark that some site has, on just these matters."""
        found = []
        for name, sites in self._remit.benchmarks.items():
            if sites.any() and (pack := self._benchmark_called(name)):
                matters = matters_of(pack)
                rules = {rule.id: rule for bearing in matters for rule in bearing.whole}
                part = pack._replace(rules=tuple(rules.values()))
                found.append(Benchmark(Verdicts(part, Evaluator(self.sites)), matters, sites))
        return found

    def _benchmark_called(self, name: str | None) -> Pack | None:
        """Load a benchmark. A user's own pack that is not at hand settles nothing."""
        if name and name in self._remit.packs:
            return self._remit.packs[name]
        if name is None or name.lower() != NO_BENCHMARK:
            with suppress(InputError):
                return open_library().pack(name or good_practice().code)
        return None

    @cached_property
    def _checked(self) -> Array:
        """The sites that chose any code."""
        return self._any_site(named for _, named in self._codes)

    @cached_property
    def _fire_codes(self) -> list[tuple[Verdicts, Array]]:
        """The codes that are about fire, each with the sites where it is chosen and is the engineer's own."""
        return [
            (verdicts, named & ~verdicts.others.get("fire", np.False_))
            for verdicts, named in self._codes
            if fire_requirements(verdicts.pack)
        ]

    @cached_property
    def _at_risk(self) -> dict[Matter, Array]:
        """The rows in which each matter may arise. A fact that is missing or contradicted excuses none."""

        def may_be(term: str, over: str) -> Array:
            """The rows in which a term of the main hazard's pack could be true."""
            return _filled(self.sites, self._sure.span(main_hazard_pack().terms[term], over).most, over)

        units, present = may_be("burns", UNITS), self.sites.present(UNITS)
        if present is not None:
            units = units & present
        pairs = np.zeros(self.sites.rows(PAIRS).count, dtype=bool)
        if (outdoors := units & may_be("outdoors", UNITS)).any():
            pairs = self.sites.spread(outdoors, UNITS, PAIRS) & may_be("can_catch_fire", PAIRS)
        return {"room": units & may_be("indoors", UNITS), "yard": pairs, "containment": units}

    def _burns(self, matter: Matter) -> Array:
        """The rows whose liquid is known to burn. The benchmark has nothing to say of any other."""
        return self._sure.span(main_hazard_pack().terms["burns"], MATTER_ROWS[matter]).least

    @cached_property
    def _covers(self) -> dict[Matter, Cover]:
        """What the chosen codes, taken together, say on each matter."""
        covers = {matter: Cover(*np.zeros((2, len(rows)), dtype=bool)) for matter, rows in self._at_risk.items()}
        for verdicts, own in self._fire_codes:
            matters = matters_of(verdicts.pack)
            for matter, so_far in covers.items():
                if self._at_risk[matter].any():
                    cover, here = (
                        _cover(verdicts, getattr(matters, matter), MATTER_ROWS[matter]),
                        self._spread(own, matter),
                    )
                    covers[matter] = Cover(so_far.figure | cover.figure & here, so_far.in_hand | cover.in_hand & here)
        return covers

    def _spread(self, sites: Array, matter: Matter) -> Array:
        """Carry a mask of sites to their units or pairs, whichever the matter is decided for."""
        return self.sites.rows(MATTER_ROWS[matter]).spread(sites)

    def _any_site(self, masks: Iterator[Array]) -> Array:
        """The sites that any of these masks marks."""
        return np.asarray(np.any([np.zeros(self.sites.count, dtype=bool), *masks], axis=0))


def _cover(verdicts: Verdicts, bearing: Bearing, over: str) -> Cover:
    """Find the rows for which one code has a figure, and those that it has in hand.

    Where a shortfall goes to review, a person settles the matter and the figure does not.
    """
    by_figures = _worst(verdicts, bearing.figures, over)
    figure = _passed(verdicts, bearing.figures, over) | (by_figures >= UNKNOWN)
    in_hand = figure | (by_figures == REVIEW) | (_worst(verdicts, bearing.reviews, over) >= REVIEW)
    return Cover(figure & (by_figures != REVIEW), in_hand)


def _short(verdicts: Verdicts, bearing: Bearing, rule: Rule) -> Array:
    """The rows that fail a benchmark's rule, or miss one of its figures and go to review.

    Nobody is asked for a benchmark's review, so a figure that is missed would otherwise go unseen.
    """
    rows = verdicts.rows[rule.id]
    if any(rule is figure for figure in bearing.figures):
        return np.asarray((rows == FAIL) | (rows == REVIEW))
    return np.asarray(rows == FAIL)


def _met(benchmark: Benchmark, matter: Matter) -> Array:
    """The rows that pass a figure of the benchmark, and leave nothing else that it asks on the matter open."""
    verdicts, bearing, over = benchmark.verdicts, getattr(benchmark.matters, matter), MATTER_ROWS[matter]
    return np.asarray(_passed(verdicts, bearing.figures, over) & (_worst(verdicts, bearing.whole, over) <= PASS))


def _worst(verdicts: Verdicts, rules: Sequence[Rule], over: str) -> Array:
    """The worst verdict of some rules, for each unit or each pair."""
    worst = np.zeros(verdicts.sites.rows(over).count, dtype=np.int8)
    for rule in rules:
        if (rows := verdicts.rows[rule.id]).any():
            if (rule.over, over) == (PAIRS, UNITS):
                np.maximum.at(worst, verdicts.sites.unit_rows, rows)
            else:
                np.maximum(worst, verdicts.sites.spread(rows, rule.over, over), out=worst)
    return worst


def _passed(verdicts: Verdicts, rules: Sequence[Rule], over: str) -> Array:
    """The units or pairs that pass one of these rules which is known to apply to them.

    An exposure of unknown kind must do so whatever its kind.
    """
    sites, evaluator = verdicts.sites, verdicts.undoubted
    passes = {rule.id: rows for rule in rules if (rows := verdicts.rows[rule.id] == PASS).any()}

    def passed_as(kind: str | None) -> Array:
        """The rows that pass a rule known to apply, if every exposure were of this kind; with None, as it stands."""
        found = np.zeros(sites.rows(over).count, dtype=bool)
        for rule in (rule for rule in rules if rule.id in passes):
            applies = _as_kind(evaluator, rule.applies, rule.over, kind).least
            found |= _onto(sites, passes[rule.id] & applies, rule.over, over)
        return found

    passed = passed_as(None)
    if over == PAIRS and passes and (unknown := sites.blank(Column(design_facts()[KIND_OF])) & ~passed).any():
        passed |= unknown & np.all([passed_as(kind) for kind in _CAN_CATCH_FIRE], axis=0)
    return passed


def _as_kind(evaluator: Evaluator, node: Node, over: str, kind: str | None) -> spans.Span:
    """Work out a condition as if every exposure were of one kind; with no kind, as it stands."""
    if kind and node.op == "in" and node.args[0].data.fact.path == KIND_OF:
        return spans.exactly(kind in node.data)
    if kind and node.op in _LOGIC and node.over == PAIRS:
        return _LOGIC[node.op](*(_as_kind(evaluator, arg, over, kind) for arg in node.args))
    return evaluator.span(node, over)


def _onto(sites: Sites, held: Array, own: str, over: str) -> Array:
    """Carry a mask from the rows of one list to those of another: down to what they hold, or up from any of it."""
    if not over or (own, over) == (PAIRS, UNITS):
        return sites.anywhere(held, own, over)
    return sites.spread(held, own, over)


def _filled(sites: Sites, held: Array, over: str) -> Array:
    """Give a mask a value for every row, if it has only one for all."""
    return np.broadcast_to(held, sites.rows(over).count)
