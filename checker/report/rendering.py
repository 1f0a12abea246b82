"""Choosing a renderer, and running it."""

from collections.abc import Iterable
from importlib import import_module
from pathlib import Path
from typing import NamedTuple

from checker.errors import InputError, Problem, quoted
from checker.installation.model import Installation
from checker.report.document import Report
from checker.report.drawings.style import drawing
from checker.report.units import Units

FORMATS = {".html": "html", ".htm": "html", ".pdf": "pdf", ".docx": "docx"}


class Layout(NamedTuple):
    """A report's format, units, paper and part. By default the units are the jurisdiction's, and set the paper."""

    format: str
    system: str | None = None
    size: str | None = None
    part: str | None = None
    appendix: bool = True  # the study's
    jurisdiction: str | None = None

    @classmethod
    def of(
        cls,
        out: Path,
        units: str | None = None,
        paper: str | None = None,
        part: str | None = None,
        appendix: bool = True,
    ) -> "Layout":
        """Check the choices for a report, whose format comes from the file's name."""
        if out.suffix.lower() not in FORMATS:
            raise InputError(Problem("a report's name must end with .html, .pdf or .docx", file=str(out)))
        if part not in (None, "submission", "study", "fleet"):
            raise InputError(Problem(f"{quoted(part)} is not a part; use submission, study or fleet", "part"))
        if paper not in (None, "a4", "letter"):
            raise InputError(Problem(f"{quoted(paper)} is neither a4 nor letter", "paper"))
        Units.of(units)
        return cls(FORMATS[out.suffix.lower()], units, paper, part, appendix)

    def placed(self, installations: Iterable[Installation]) -> "Layout":
        """Take the jurisdiction from the first of these installations that names one."""
        return self._replace(jurisdiction=next(filter(None, (each.jurisdiction for each in installations)), None))

    @property
    def units(self) -> Units:
        return Units.of(self.system, self.jurisdiction)

    @property
    def paper(self) -> str:
        return self.size or ("letter" if self.units.us else "a4")


def render(report: Report, layout: Layout) -> bytes:
    """Write a report as the bytes of a file in the layout's format."""
    with drawing():
        return bytes(import_module(f"checker.report.formats.{layout.format}").render(report, layout.paper))
