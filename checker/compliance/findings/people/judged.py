"""The facts that a new attestation or departure should record, so that it lapses when one of them changes."""

from checker.compliance.findings.people.validity import described, read_as, read_by
from checker.compliance.findings.results import Finding
from checker.compliance.packs.pack import Rule
from checker.installation.columns import PAIRS, UNITS
from checker.installation.design import Design
from checker.installation.fields.kinds import Rating
from checker.installation.paths.facts import design_facts
from checker.installation.paths.stated import as_text

_FROM_SHAPES = {f"{UNITS}.{key}" for key in ("height", "containment_area", "containment_margin")}
_SHAPES = ("plan.transformers.", "plan.bunds.")


class Judged:
    """A design's facts, ready to be recorded with a decision on any of its findings."""

    def __init__(self, design: Design) -> None:
        self.values = {path: (as_text(value), read_as(path, design)) for path, value in described(design).items()}
        self.weighed = {path for path, fact in design_facts().items() if fact.worst or fact.fixed}
        ratings = (path for path, fact in design_facts().items() if isinstance(fact.kind, Rating))
        self.unrated = {path: read_as(path, design) for path in ratings if path.startswith("room.")}

    def of(self, rule: Rule, finding: Finding) -> dict[str, str | None]:
        """List the facts to record with a decision on a finding, by their paths.

        They are all that the rule reads. A judgement may also have weighed the duty, and anything that protects.
        A part of the room that has no rating of its own is recorded as None, since one given later may be weaker.
        """
        read = read_by(rule)
        wanted = read | self.weighed if finding.verdict == "review" or finding.attestation else read
        facts: dict[str, str | None] = {}
        for path, (text, names) in self.values.items():
            over = path.partition(".")[0]
            if over == rule.over and not path.startswith(f"{over}.{finding.subject}."):
                bears = over != PAIRS and bool(names & read)  # a rule may add up the units, but not the pairs
            elif path.startswith(_SHAPES):
                bears = bool(wanted & _FROM_SHAPES) and not path.endswith(".id")
            else:
                bears = bool(names & wanted)
            if bears:
                facts[path] = text
        return facts | {path: None for path, names in self.unrated.items() if names & wanted and path not in facts}
