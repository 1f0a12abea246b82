"""The installation: a design, with its name, its codes, its economics and its options."""

import math
from pathlib import Path
from typing import Annotated, Any, Self

from pydantic import (
    Field,
    ModelWrapValidatorHandler,
    PrivateAttr,
    ValidationError,
    ValidationInfo,
    field_validator,
    model_validator,
)

from checker.errors import InputError, Problem, choose_from, quoted, suggestion
from checker.installation.assumptions.economics import Economics
from checker.installation.design import LISTS, Design, repeats
from checker.installation.fields.kinds import Format, Number, Text, about
from checker.installation.fields.place import Jurisdiction
from checker.installation.fields.section import Name, Section
from checker.installation.fields.settling import settled
from checker.installation.outdoors.pairs import measured_twice
from checker.installation.paths.changes import changed, value_faults
from checker.installation.paths.specified import values_at
from checker.installation.paths.stated import stated
from checker.installation.profile import PROFILES, Profile
from checker.installation.standard import Standard
from checker.installation.submission import Attestation, Departure, Project
from checker.storage.models import faults_of, raise_faults
from checker.storage.tree import Document, Place

FORMAT = max(PROFILES)
AS_DESCRIBED = "as described"

Cost = Annotated[float | None, Number(-math.inf)]


class Option(Section):
    """An alternative design for `compare`."""

    name: Name = Field(description="Its name in results.", examples=["3 h walls"])
    set: dict[str, Any] = Field(
        {},
        description="Dotted paths and their new values. `transformers.x` sets every unit, `transformers.T1.x` one.",
        examples=[{"room.fire_rating": "3 h"}],
    )
    initial_cost: Cost = about("initial cost", "Cost over the design as described; negative if less.", 3648)
    annual_cost: Cost = about("annual cost", "Yearly cost over the design as described.", 0)
    versus: Annotated[str | None, Text()] = about("versus", "The option that its B/C is measured against.")

    @field_validator("set")
    @classmethod
    def _values_are_valid(cls, changes: dict[str, Any]) -> dict[str, Any]:
        """Refuse an option's unknown keys and unreadable values.

        This is done apart from the design, so that these faults are found even when the rest of the file has some.
        """
        raise_faults(value_faults(changes))
        return changes


class ByOthers(Section):
    """The disciplines that other parties answer for. Fire is always the engineer's own."""

    electrical: Annotated[str | None, Text()] = about(
        "electrical work by", "The party that answers for the electrical clauses.", "The electrical engineer"
    )
    structural: Annotated[str | None, Text()] = about(
        "structural work by", "The party that answers for the structural clauses.", "The structural engineer"
    )
    environmental: Annotated[str | None, Text()] = about(
        "environmental work by", "The party that answers for the environmental clauses.", "The owner"
    )

    @model_validator(mode="before")
    @classmethod
    def _fire_stays(cls, data: Any) -> Any:
        """Refuse to leave fire to another party."""
        if isinstance(data, dict) and "fire" in data:
            raise_faults([(("fire",), "cannot be left to others; only electrical, structural and environmental can")])
        return data


class Installation(Design):
    """One room or one yard, with its transformers. A fact that is left out is unknown."""

    format: Annotated[int, Format(FORMAT)] = Field(description="Version of this file format.", examples=[FORMAT])
    id: Name = Field(description="A short name for the installation.", examples=["my-substation"])
    name: Annotated[str | None, Text()] = about("name", "A longer name, for people.")
    jurisdiction: Annotated[str | None, Jurisdiction()] = about(
        "jurisdiction", "Where the project is. It gives the codes, units, currency and values.", "NZ"
    )
    codes: tuple[Name, ...] = Field((), description="The codes to check; `id:edition` names an edition.")
    benchmark: Annotated[str | None, Text()] = about(
        "benchmark", "The pack of good practice that raises concerns, or `none`. Without it, the shipped one."
    )
    standard: Standard = Standard.model_construct()
    by_others: ByOthers = ByOthers.model_construct()
    project: Project = Project.model_construct()
    economics: Economics = Economics.model_construct()
    options: tuple[Option, ...] = Field(
        (), description="Alternatives for `compare`; without them it tries its own.", max_length=500
    )
    evidence: dict[str, Name] = Field(
        {},
        description="For a fact's path, the drawing or certificate that shows it.",
        examples=[{"room.fire_rating": "Drawing A-101 rev C"}],
    )
    specified: dict[str, tuple[Name, ...]] = Field(
        {},
        description="For the path of a fact that `design` chose, the clauses that ask for it. It is yet to be built.",
        examples=[{"room.fire_rating": ["the decision"]}],
    )
    attestations: tuple[Attestation, ...] = Field(
        (), description="Judgements that close review items.", max_length=1000
    )
    departures: tuple[Departure, ...] = Field((), description="Alternative solutions to failures.", max_length=1000)
    _origin: Document = PrivateAttr(default_factory=Document)

    @property
    def profile(self) -> Profile:
        """The defaults of its format."""
        return PROFILES[self.format]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Installation) and self.__dict__ == other.__dict__

    def problem(self, place: Place, message: str) -> Problem:
        """Locate a fault that was found after loading, in the file that this was read from."""
        return self._origin.problem(place, message)

    def files(self) -> dict[str, Path]:
        """List by name the file that it was read from, and those that it names and that have been read."""
        origin = self._origin
        return {Path(origin.file).name: Path(origin.file), **origin.named_files} if origin.file else {}

    def evidence_for(self, path: str, entry: str | None = None) -> str | None:
        """Find the evidence for a fact: that for its own entry, or else that for every entry of its list."""
        head, _, rest = path.partition(".")
        return self.evidence.get(f"{head}.{entry}.{rest}" if entry else path) or self.evidence.get(path)

    def beside(self, name: str, place: Place) -> Path:
        """Find a file that the installation names at `place`. Only one that was read from a file may name others."""
        if self._origin.file is None:
            raise InputError(self.problem(place, "names a file, which only an installation read from a file can do"))
        path = Path(self._origin.file).parent / name
        self._origin.named_files[name] = path
        return path

    @field_validator("codes", mode="before")
    @classmethod
    def _one_code_is_a_list(cls, codes: Any) -> Any:
        """Read `codes` that is one text as a list, split at its commas."""
        return codes.split(",") if isinstance(codes, str) else codes

    @field_validator("options")
    @classmethod
    def _options_refer_to_each_other(cls, options: tuple[Option, ...]) -> tuple[Option, ...]:
        """Refuse two options with one name, and a `versus` that names no other option."""
        names = [AS_DESCRIBED, *(option.name for option in options)]
        faults = [((int(at) - 1, key), message) for (at, key), message in repeats(names, "name")]
        for index, option in enumerate(options):
            others = [name for name in names if name != option.name]
            if option.versus is not None and option.versus not in others:
                message = f"{quoted(option.versus)} is not another option; {choose_from(option.versus, others)}"
                faults.append(((index, "versus"), message))
        raise_faults(faults)
        return options

    @model_validator(mode="after")
    def _evidence_is_for_stated_facts(self) -> Self:
        """Refuse evidence for a fact that the file does not state."""
        paths = [path for path in stated(self) if not path.startswith("evidence.")] if self.evidence else []
        paths += [f"{path.partition('.')[0]}.{path.split('.', 2)[-1]}" for path in paths if path.startswith(LISTS)]
        raise_faults(
            (("evidence", path), f"is not a fact that this file states; {suggestion(path, paths) or 'state it first'}")
            for path in self.evidence
            if path not in paths
        )
        return self

    @model_validator(mode="after")
    def _what_is_specified_has_a_value(self) -> Self:
        """Refuse a path under `specified` at which the file gives no value."""
        values = values_at(self, self.specified) if self.specified else {}
        message = "is not a fact that this file gives a value; give it one, or take it out of specified"
        raise_faults((("specified", path), message) for path, value in values.items() if value is None)
        return self

    @model_validator(mode="after")
    def _changes_fit_the_design(self) -> Self:
        """Refuse an option that cannot be applied to the design, and a decision's facts that cannot be read."""
        faults = list[tuple[Place, str]]()
        for index, option in enumerate(self.options):
            try:
                changed(self, option.set)
            except ValidationError as error:
                faults += ((("options", index, "set", *at), text) for at, text in faults_of(Design, error))
        for key in ("attestations", "departures"):
            for index, decision in enumerate(getattr(self, key)):
                faults += (((key, index, "facts", *at), text) for at, text in value_faults(decision.facts))
        raise_faults(faults)
        return self

    @model_validator(mode="after")
    def _nothing_is_measured_twice(self) -> Self:
        raise_faults(measured_twice(self))
        return self

    @model_validator(mode="wrap")
    @classmethod
    def _numbers_have_one_meaning(cls, data: Any, read: ModelWrapValidatorHandler[Self], info: ValidationInfo) -> Self:
        """Read its numbers as `load` does. That settles them beforehand, and gives its document as the context."""
        if not isinstance(data, dict):
            return read(data)
        document = info.context
        if not isinstance(document, Document):
            document, faults = settled(cls, Document(data))
            raise_faults(faults)
        installation = read(document.data)
        installation._origin = document
        return installation
