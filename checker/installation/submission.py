"""What a design-review submission adds to the facts: the project, and people's decisions on findings."""

from typing import Annotated, Any

from pydantic import Field, field_validator

from checker.errors import quoted
from checker.installation.backdrop import Backdrop
from checker.installation.fields.attachments import Attachment
from checker.installation.fields.kinds import Text, Words, about
from checker.installation.fields.section import Name, Section

_LONG = 20_000  # characters of prose

Line = Annotated[str | None, Text()]
Prose = Annotated[str | None, Text(most=_LONG)]
RequiredProse = Annotated[str, Text(required=True, most=_LONG)]
Where = Annotated[str | None, Words("introduction", "installation", "compliance", "departures", "conclusion", "study")]


class _Status(Words):
    """Where a departure stands. A word for not knowing, such as "tbc", means proposed, and not that none is stated."""

    def __init__(self) -> None:
        super().__init__("proposed", "accepted", "refused", also={"approved": "accepted", "rejected": "refused"})

    def read(self, raw: object) -> Any:
        status = super().read(raw)
        return "proposed" if status is None and str(raw or "").strip() else status


class Revision(Section):
    """One line of the document's history."""

    revision: Name = Field(title="Revision", description="Its letter or number.", examples=["A"])
    date: Line = about("Date", "When it was issued.")
    description: Line = about("Description", "What it was issued for, or what changed.", "For building consent")
    author: Line = about("Author", "Who prepared it.")
    checker: Line = about("Checker", "Who checked it.")


class Passage(Section):
    """The engineer's own words, printed as typed."""

    heading: Line = about("Heading", "A heading over it.", "Scope of this report")
    text: RequiredProse = Field(title="Text", description="Plain text. A blank line starts a new paragraph.")
    section: Where = about("Section", "Where it goes in the report; without this, in the introduction.")


class Picture(Section):
    """A drawing or a photograph."""

    file: Annotated[str, Attachment(required=True)] = Field(
        title="File", description="A PNG or JPEG picture.", examples=["drawings/A-101.png"]
    )
    caption: Name = Field(title="Caption", description="What it shows.", examples=["Drawing A-101: ground floor"])
    section: Where = about("Section", "Where it goes in the report; without this, with the installation.")


class OwnCopy(Section):
    """A record that an engineer checked one edition of a code against their own copy. It changes only the citation."""

    code: Name = Field(title="Code", description="The code's id and its edition, with a colon between.")
    by: Name = Field(title="Checked by", description="Who checked it, with their qualification.")
    date: Line = about("Date", "When it was checked.")

    @field_validator("code")
    @classmethod
    def _names_an_edition(cls, code: str) -> str:
        """Refuse a code without its edition, and write it as `id:edition`."""
        id, _, edition = (part.strip() for part in code.partition(":"))
        if not (id and edition):
            raise ValueError(f"{quoted(code)} names no edition; write the id and the edition, with a colon between")
        return f"{id}:{edition}"


class Project(Section):
    """What makes a report the firm's own document."""

    title: Line = about("Project", "The project's title.")
    address: Line = about("Address", "Where the installation is.")
    reference: Line = about("Reference", "Your job or consent number.")
    revision: Line = about("Revision", "The revision of this description.")
    date: Line = about("Date", "The date of this revision.")
    client: Line = about("Client", "Who the work is for.")
    firm: Line = about("Firm", "The firm that issues the report.")
    author: Line = about("Author", "Who prepared the report, with their qualification.")
    checker: Line = about("Checker", "Who checked the report, with their qualification.")
    logo: Annotated[str | None, Attachment()] = about("Logo", "A PNG or JPEG picture for the cover.")
    template: Annotated[str | None, Attachment(accept=".docx,.dotx")] = about(
        "Word template", "The firm's Word file. A DOCX report takes its styles, page, header and footer."
    )
    revisions: tuple[Revision, ...] = Field((), description="The document's history, oldest first.", max_length=100)
    paragraphs: tuple[Passage, ...] = Field((), description="The engineer's own text.", max_length=100)
    pictures: tuple[Picture, ...] = Field((), description="Drawings and photographs.", max_length=40)
    own_copies: tuple[OwnCopy, ...] = Field(
        (),
        title="Codes checked against your own copy",
        description="Each is cited as that edition, with the name of whoever checked it. No finding changes.",
        max_length=100,
    )
    backdrop: Backdrop = Backdrop.model_construct()


class Decision(Section):
    code: Name = Field(description="The code's id and its edition, with a colon between.")
    rule: Name = Field(description="The rule's id. A clause serves only if it can mean no other rule.")
    subject: Line = about("subject", "The transformer or other entry, if it is not about them all.")
    facts: dict[str, Any] = Field(
        {},
        description="The facts that were judged, by dotted path. The decision lapses when one of them changes.",
        examples=[{"room.door_rating": "-/180/30"}],
    )


class Attestation(Decision):
    """A person's judgement that closes a review item."""

    by: Name = Field(description="Who decided.")
    why: Name = Field(description="On what grounds.")
    date: Line = about("date", "When.")


class Departure(Decision):
    """An alternative solution to a failure. The failure counts until the departure's `status` is accepted."""

    justification: Prose = about("justification", "The alternative, and why it is acceptable.")
    status: Annotated[str | None, _Status()] = about(
        "status", "Where it stands with the authority. Only an accepted departure changes the verdict."
    )
    objective: Prose = about("objective", "What the requirement is there to achieve.")
    method: Prose = about("method", "How the alternative was assessed.", "Comparison with a design that complies")
    acceptance_criterion: Prose = about("acceptance criterion", "What the assessment had to show.")
    evidence: Prose = about("evidence", "The calculations, tests or certificates that show it.")
    approval: Line = about("approval", "The reference of the authority's decision, with any conditions.")
