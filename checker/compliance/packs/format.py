"""A rule pack as it is written (format 1). `docs/rule-language.md` explains each key."""

import math
import re
from keyword import iskeyword
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BeforeValidator, Field, WithJsonSchema, model_validator

from checker.compliance.language.tables import TableFormat
from checker.installation.fields.kinds import Flag, Format, Kind, Magnitude, Rating, Words
from checker.installation.fields.place import Jurisdiction
from checker.installation.fields.section import Name, Section
from checker.installation.paths.facts import Fact
from checker.quantities.units import parse_unit
from checker.storage.models import Strict, raise_faults

TOPICS = (
    *("separation", "doors", "detection", "suppression", "ventilation", "containment", "clearance"),
    *("location", "penetrations", "explosion", "access", "housekeeping", "equipment", "switchboard", "seismic"),
    *("electrical", "scope"),
)
DISCIPLINES = ("fire", "electrical", "structural", "environmental")

Expression = Annotated[Any, WithJsonSchema({"type": ["string", "object", "number", "boolean"]})]
Changes = dict[str, Any]
_SLUG = "[A-Za-z0-9._-]{1,80}"


def _or_just(key: str, *own_keys: str) -> BeforeValidator:
    """Lets a mapping with one main key be written as that key's value alone."""
    return BeforeValidator(
        lambda data: data if isinstance(data, dict) and {key, *own_keys} & set(data) else {key: data},
        json_schema_input_type=Any,
    )


_EXPECT = BeforeValidator(
    lambda data: data if isinstance(data, dict) else {"": data}, json_schema_input_type=str | dict[str, str]
)


class Slug(Kind):
    """A name that is safe on a command line."""

    def read(self, raw: object) -> str:
        return self.parse(raw if isinstance(raw, str) else "")

    def parse(self, text: str) -> str:
        if not re.fullmatch(_SLUG, text):
            raise ValueError(f"must be {self.hint()}")
        return text

    def schema(self) -> dict[str, Any]:
        return {"type": ["string", "number"], "pattern": f"^{_SLUG}$"}

    def hint(self) -> str:
        return "letters, digits, dots, dashes and underscores"


Id = Annotated[str, Slug()]


class FactFormat(Strict):
    """A fact of the pack's own. It is true or false, unless it has a `unit` or `words`, or is a `rating`."""

    meaning: Name
    label: Name | None = Field(None, description="Its name in findings.")
    unit: Name | None = Field(None, description="Any unit of its dimension; 1 for a plain number.")
    words: tuple[Name, ...] = Field((), max_length=100)
    rating: Literal["element", "closure"] | None = None
    signed: Annotated[bool | None, Flag()] = Field(None, description="It can be below zero.")

    @model_validator(mode="after")
    def _is_one_kind(self) -> Self:
        """Refuse a fact that is declared as several kinds, or that cannot be made as it is declared."""
        if sum(map(bool, (self.unit, self.words, self.rating))) > 1:
            raise ValueError("give only one of unit, words and rating")
        self.fact("")
        return self

    def fact(self, path: str) -> Fact:
        """Make the fact that this declares at the given path."""
        kind: Kind = Flag()
        if self.unit:
            unit = self.unit.removeprefix("1").strip()
            parse_unit(unit)
            kind = Magnitude(unit, -math.inf if self.signed else 0.0)
        elif self.words:
            kind = Words(*self.words)
        elif self.rating:
            kind = Rating(closure=self.rating == "closure")
        return Fact(path, kind, self.label or path.rpartition(".")[2].replace("_", " "), self.meaning)


def _is_custom(path: str) -> str:
    """Refuse a path that a pack's own fact cannot have."""
    if not re.fullmatch(r"(transformers\.)?custom\.[A-Za-z]\w*", path, re.ASCII) or iskeyword(path.rpartition(".")[2]):
        raise ValueError("name it custom.NAME, or transformers.custom.NAME for a fact about each unit")
    return path


class TermFormat(Strict):
    means: Expression = Field(description="The definition.")
    says: Name | None = Field(None, description="Its phrase in findings; without one it is written out.")
    unit: Name | None = Field(None, description="The unit in which its value is shown.")
    takes: tuple[Name, ...] = Field((), description="Names for the values that it is called with.", max_length=5)
    shared: Annotated[bool | None, Flag()] = Field(None, description="It is there for other packs to call.")


class NotEncodedFormat(Strict):
    says: Name = Field(description="What the clause covers.")
    why: Name | None = Field(None, description="Why it is not checked.")
    when: Expression = Field(None, description="Results leave it out where this is known to be false.")


class ContradictionFormat(Strict):
    doubts: Name = Field(description="The fact that must then relax nothing.")
    when: Expression = Field(description="The stated value, together with what contradicts it.")
    says: Name = Field(description="The conflict, in a sentence.")


class FollowsFormat(Strict):
    fact: Name = Field(description="A fact that is true or false, or is one of some words.")
    value: Annotated[Any, WithJsonSchema({"type": ["string", "boolean"]})] = Field(description="What it must then be.")
    when: Expression = Field(description="The other facts that leave it no other value.")
    says: Name = Field(description="The reasoning, in a sentence.")


class UnbeliedFormat(Strict):
    facts: tuple[Name, ...] = Field(description="Facts that can excuse from a rule.", min_length=1, max_length=200)
    why: Name = Field(description="Why no other fact can show any of them to be wrong.")


class InheritedFormat(Strict):
    basis: Literal["text", "secondary"]
    source: Name


class PairedFigures(Strict):
    governs: Literal["first", "second", "smaller", "larger"]
    why: Name


class ReviewFormat(Strict):
    ask: Name = Field(description="What a person must judge.")
    when: Expression = Field(None, description="When a requirement that is not met goes to review, not fail.")


class ExampleFormat(Section):
    given: Changes = Field({}, description="Facts by dotted path, over those of the rule's setup.")
    vary: Name | None = Field(None, description="A fact to try at each value that `expect` lists.")
    expect: Annotated[dict[str, Literal["not_applicable", "pass", "review", "unknown", "fail"]], _EXPECT] = Field(
        description="The finding; with `vary`, the finding at each value."
    )
    missing: tuple[str, ...] | None = Field(None, description="The facts that an unknown must list.")
    values: dict[str, Name] = Field({}, description="Terms, and the values that they must have within 0.1%.")
    note: Name | None = None

    @model_validator(mode="after")
    def _values_go_with_vary(self) -> Self:
        """Refuse an example unless it expects one finding, or varies a fact and expects one for each value."""
        if not self.expect or bool(self.vary) == ("" in self.expect):
            raise_faults([(("expect",), "give one finding, or `vary` a fact and give a finding for each value")])
        return self


_Terms = dict[str, Annotated[TermFormat, _or_just("means", "says", "unit", "takes", "shared")]]


class RuleExamples(Section):
    """The examples of one rule."""

    setup: Name | None = Field(None, description="The setup that its examples start from.")
    examples: tuple[ExampleFormat, ...] = Field((), max_length=200)


class ExamplesFormat(Section):
    """The file NAME.examples.yaml, which holds the examples of the pack NAME.yaml beside it."""

    setups: dict[str, Changes] = Field({}, description="Named sets of facts that examples start from.")
    rules: dict[str, RuleExamples] = Field({}, description="By the id of each rule.")


class RuleFormat(Section):
    """In a pack that extends another, a rule with an inherited id states only what differs."""

    id: Id
    clause: Name | None = None
    covers: tuple[Name, ...] = Field((), description="Further clauses that it encodes, such as exceptions.")
    formerly: tuple[Name, ...] = Field(
        (), description="Clause numbers that it had before, which a stored decision may still cite."
    )
    topic: Annotated[str | None, Words(*TOPICS)] = None
    discipline: Annotated[str | None, Words(*DISCIPLINES)] = Field(
        None, description="Whose work it is, if that does not follow from its topic or its pack."
    )
    level: Annotated[str | None, Words("requirement", "advice")] = None
    basis: Annotated[str | None, Words("text", "secondary")] = None
    source: Name | None = Field(None, description="Where it was read, if not in the pack's source.")
    says: Name | None = Field(None, description="The requirement in your own words.")
    note: Name | None = Field(None, description="How the clause was read, where that took judgement.")
    applies: Expression = None
    governs: Expression = Field(
        None, description="In place of `applies`, for a part that is not encoded: where it keeps the verdict open."
    )
    require: Expression = None
    exceptions: dict[str, Expression] = Field({}, description="Named further ways to comply.")
    review: Annotated[ReviewFormat, _or_just("ask", "when")] | None = None
    terms: _Terms = Field({}, description="Terms that are best read beside it. Any rule of the pack can use them.")
    tables: dict[str, TableFormat] = Field({}, description="Tables that are best read beside it.")
    setup: Name | None = Field(None, description="The setup that its examples start from.")
    examples: tuple[ExampleFormat, ...] = Field((), max_length=200)


_Places = tuple[Annotated[str, Jurisdiction()], ...]


class Naming(Section):
    """What people call a code, and where it governs. A pack does not inherit these."""

    short_title: Name | None = Field(None, description="Its name in a sentence.")
    aliases: tuple[Name, ...] = Field((), description="Other names that it answers to.")
    place: Annotated[str | None, Jurisdiction()] = Field(None, description="Where it comes from.")
    in_force: _Places = Field((), description="The jurisdictions in which it is checked when a file names no code.")
    not_in_force: _Places = Field((), description="Parts of those in which it is not.")
    on_request: Annotated[bool | None, Flag()] = Field(
        None, description="There it is left to others until it is named."
    )


class _Titled(Section):
    format: Annotated[int, Format()] = 1
    id: Id
    edition: Id
    title: Name


class PackFormat(Naming, _Titled):
    """One edition of one code."""

    scope: Name | None = Field(None, description="What the code is meant for, and what the pack covers.")
    superseded: Annotated[bool | None, Flag()] = None
    discipline: Annotated[str | None, Words(*DISCIPLINES)] = Field(
        None, description="Whose work its rules are, unless a rule or its topic says otherwise. The default is fire."
    )
    source: Name | None = Field(None, description="The document or account that the rules were read in.")
    clauses: tuple[Name, ...] = Field((), description="Every numbered sentence in its scope.", max_length=2000)
    not_encoded: dict[str, Annotated[NotEncodedFormat, _or_just("says", "why", "when")] | None] = Field(
        {}, description="Clauses that the pack leaves out, wholly or in part. Null removes an inherited entry."
    )
    informative: dict[str, Name | None] = Field({}, description="Clauses that ask for nothing, and what each is.")
    uses: dict[str, Name] = Field({}, description="By a short name, other packs whose terms it calls as NAME.term.")
    extends: Name | None = Field(None, description="The pack whose rules, terms and tables it inherits.")
    redefines: tuple[Name, ...] = Field((), description="Inherited terms, tables and rules that it means to change.")
    drop: tuple[Name, ...] = Field((), description="Inherited rules to leave out, by id or as topic:NAME.")
    unconfirmed: tuple[Name, ...] = Field((), description="Inherited rules that go to review in this edition.")
    inherited: InheritedFormat | None = Field(None, description="What vouches for the inherited rules here.")
    paired_figures: PairedFigures | None = Field(None, description="Which of `100 mm (4 in)` governs.")
    applies: Expression = Field(None, description="A condition on every rule.")
    facts: dict[Annotated[str, AfterValidator(_is_custom)], FactFormat] = {}
    exports: tuple[Name, ...] = Field((), description="Terms whose values the risk models receive.")
    terms: _Terms = {}
    contradictions: dict[str, ContradictionFormat] = Field({}, description="Stated facts that cannot both be true.")
    follows: dict[str, FollowsFormat] = Field({}, description="Facts that others settle, and so are not asked for.")
    unbelied: dict[str, UnbeliedFormat] = Field({}, description="Excusing facts that no other fact can contradict.")
    tables: dict[str, TableFormat] = {}
    setups: dict[str, Changes] = Field({}, description="Named sets of facts that examples start from.")
    rules: tuple[RuleFormat, ...] = Field((), max_length=1000)
