"""What a report rests on and who answers for it: the declaration, and the record."""

import json
from collections.abc import Iterator, Mapping, Sequence
from hashlib import sha256
from importlib.metadata import version
from pathlib import Path

from checker.compliance.findings.results import CheckResult
from checker.installation.model import Installation
from checker.phrase import counted, join
from checker.probability.sampling import Sampler
from checker.report.document import Block, Bullets, Heading, Marked, Paragraph, Table
from checker.report.sections.headline import conclusion, not_held_by

_MOST_HASHES = 60


def declaration(checks: Sequence[CheckResult], author: str, checker: str) -> Iterator[Block]:
    """The declaration that the engineer signs. It never says more than the verdict does."""
    found = ((check.id, code.code, f) for check in checks for code in check.codes for f in code.findings)
    proposed = {(id, code, f.rule, f.proposed_departure) for id, code, f in found if f.departure_status == "proposed"}
    outcome = "Each installation has the verdict that the first page gives it."
    statements = [
        "The facts stated in this submission describe the design, to the best of my knowledge.",
        "I have read each finding beside the clause that it cites.",
        conclusion(checks[0]) if len(checks) == 1 else outcome,
    ]
    if proposed:
        statements.append(f"I ask the authority to accept {counted(len(proposed), 'proposed departure')}.")
    if any(check.concerns for check in checks):
        statements.append("I have read the concerns that stand beside the verdict.")
    if any(check.by_others for check in checks):
        statements.append("I do not answer for the clauses that are listed as left to others.")
    rest = (
        "This declaration does not cover the clauses and codes that are listed as not checked, nor the work as built."
    )
    statements.append(join(" ", [rest, *not_held_by(checks)]))
    yield Heading(1, "Declaration")
    yield Paragraph("By signing, I declare the following.")
    yield Bullets(statements)
    yield _signed(author, checker)


def signatures(author: str = "", checker: str = "") -> Iterator[Block]:
    """The form for the author and the checker to sign, under its heading."""
    yield Heading(3, "Signatures")
    yield _signed(author, checker)


def _signed(author: str, checker: str) -> Table:
    """A form with room for the author and the checker to sign."""
    rows = [(Marked(role), name, "", "") for role, name in (("Prepared by", author), ("Checked by", checker))]
    return Table(("", "Name and qualification", "Signature", "Date"), rows, (15, 36, 33, 16), look="form")


def record(inputs: Mapping[str, Path], sampler: Sampler, read: Sequence[Installation] = ()) -> Iterator[Block]:
    """Record the software, the sampling and each input's hash. A fleet's many files share one hash."""
    hashes = [(name, sha256(path.read_bytes()).hexdigest()) for name, path in inputs.items() if path.is_file()]
    if len(sites := [digest for name, digest in hashes if name.startswith("Fleet ")]) > _MOST_HASHES:
        together = (f"The hashes of {len(sites):,} files, joined in order", sha256("".join(sites).encode()).hexdigest())
        hashes = [together, *(pair for pair in hashes if not pair[0].startswith("Fleet "))]
    for installation in read:
        content = json.dumps(installation.model_dump(mode="json", exclude_defaults=True), sort_keys=True)
        hashes.append((f"Installation {installation.id}, as read", sha256(content.encode()).hexdigest()))
    yield Heading(1, "Record")
    yield Paragraph("The same version, inputs, seed and samples give the same figures. Hashes are SHA-256.", small=True)
    rows = [
        ("Software", f"substation-checker {version('substation-checker')}"),
        ("Sampling", f"{sampler.samples} samples, seed {sampler.seed}"),
        *hashes,
    ]
    yield Table(None, rows, (29, 71))
