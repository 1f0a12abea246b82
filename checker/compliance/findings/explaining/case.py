"""One rule applied to one subject of one installation: the values that the rule sees there."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache, cached_property, lru_cache
from typing import Any, cast

from checker.compliance.findings.explaining.in_sight import InSight, in_sight
from checker.compliance.findings.explaining.settings import Row, Settings, known
from checker.compliance.findings.explaining.working import typed_unit
from checker.compliance.language.grids import is_about_tables
from checker.compliance.language.nodes import Node
from checker.compliance.language.wording import Wording
from checker.compliance.packs.judging import Verdicts
from checker.compliance.packs.pack import Rule
from checker.compliance.verdicts import FINDINGS, FindingVerdict
from checker.installation.columns import PAIRS, UNITS
from checker.installation.fields.section import entry_names
from checker.installation.model import Installation
from checker.installation.outdoors.units import as_high_as_stated
from checker.installation.paths.facts import Fact
from checker.quantities.customary import is_customary_in

Named = list[tuple[str, Any]]  # the entries of a list, each with its name


def cases_of(design: Installation, verdicts: Verdicts, rules: Sequence[Rule] = ()) -> Iterator["Case"]:
    """Pair every rule of a pack, or just these `rules`, with each subject that it judges."""

    @cache
    def named(over: str) -> Named:
        """The entries of one of the design's lists, each with its name."""
        entries = design.entries(over)
        return list(zip(entry_names(entries), entries, strict=True))

    for rule in rules or verdicts.pack.rules:
        for row in range(len(verdicts.rows[rule.id])):
            yield Case(design, named, verdicts.behind(rule, row), rule, row)


class Case:
    """One rule and one subject: the installation, or the transformer or other entry at `row` of the rule's list."""

    def __init__(
        self, design: Installation, named: Callable[[str], Named], verdicts: Verdicts, rule: Rule, row: int
    ) -> None:
        self.design, self.named, self.verdicts, self.rule, self.row = design, named, verdicts, rule, row
        self.verdict: FindingVerdict = FINDINGS[verdicts.rows[rule.id][row]]
        self.here = Row(rule.over, row)
        self.wording = Wording(self.value, self.typed_in)
        self.settings = Settings(design, verdicts.evaluator, self.names, self.typed_in)

    @property
    def subject(self) -> str:
        """The name of what the rule judges, such as `T1`."""
        if not self.rule.over:
            return "installation"
        entries = self.named(self.rule.over)
        return entries[self.row][0] if entries else self.rule.over

    @property
    def is_unsettled(self) -> bool:
        """Whether the rule fails, lacks facts or awaits a review."""
        return self.verdict not in ("pass", "not_applicable")

    @property
    def is_theirs(self) -> bool:
        """Whether the rule is left to another party."""
        return bool(self.verdicts.theirs(self.rule).any())

    def names(self, over: str) -> list[str]:
        """The names of the entries of one of the design's lists."""
        return [name for name, _ in self.named(over)]

    def reaches(self, over: str) -> bool:
        """Whether the subject picks out one entry of that list, as a pair picks out its transformer."""
        return over in ("", self.rule.over) or (over, self.rule.over) == (UNITS, PAIRS)

    def known(self, node: Node) -> Any:
        """An expression's value for this subject, or None if the facts do not settle it."""
        return known(self.verdicts.evaluator, node, self.here)

    def truth(self, node: Node) -> bool | None:
        """Whether a condition holds for this subject; None if that is not settled, or differs from unit to unit."""
        return cast(bool | None, self.known(node)) if self.reaches(node.over) else None

    def value(self, node: Node) -> float | None:
        """A number's SI value for this subject, if it has just one."""
        return None if isinstance(node.type, str) or not self.reaches(node.over) else self.known(node)

    def typed_in(self, node: Node, worked_out: bool = True) -> str:
        """The US unit that a number keeps because its facts were typed in it; empty if there is none."""
        return typed_unit(
            node,
            self.truth,
            lambda fact: (getattr(value, "unit", "") for _, _, value in self.stated(fact, every_unit=False)),
            customary=is_customary_in(self.design.jurisdiction),
            worked_out=worked_out,
        )

    def stated(self, fact: Fact, every_unit: bool) -> Iterator[tuple[str | None, Any, Any]]:
        """Each stated value of a fact, after the name of the entry that states it and that entry itself."""
        holders: Sequence[tuple[str | None, Any]] = self.named(fact.over) if fact.over else [(None, self.design)]
        if self.reaches(fact.over) and not every_unit:
            holders = holders[self.here.within(fact.over, self.verdicts.sites) :][:1]
        for name, holder in holders:
            if (value := fact.value_in(holder)) is not None:
                yield name, holder, value

    @cached_property
    def in_sight(self) -> InSight | None:
        """Why the wall that is drawn between this pair does not count as a firewall, if the rule is not met."""
        if not (self.is_unsettled and self.rule.over == PAIRS and self.design.plan.firewalls):
            return None
        return in_sight(as_high_as_stated(self.design.transformers, self.design.plan), self.named(PAIRS)[self.row][1])


@lru_cache(maxsize=1024)
def facts_in(node: Node) -> list[Fact]:
    """The facts that an expression reads."""
    return [part.data.fact for part in node.walk() if part.op == "column"]


def is_duty(node: Node) -> bool:
    """Whether a condition reads only what no remedy may change: rating, voltage, type, position or a table."""
    return all(fact.fixed for fact in facts_in(node)) or is_about_tables(node)
