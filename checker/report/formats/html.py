"""One self-contained HTML file: no script, and nothing fetched."""

from base64 import b64encode
from collections.abc import Iterable
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from checker.report.document import Block, Report
from checker.report.drawings.style import drawing
from checker.report.formats.plain import plain_blocks, plain_report

_TEMPLATES = Environment(
    loader=FileSystemLoader(Path(__file__).parent),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
_TEMPLATES.filters["base64"] = lambda text: b64encode(text.encode()).decode()


def render(report: Report, paper: str) -> bytes:
    """Write a report as the bytes of an HTML file."""
    return _TEMPLATES.get_template("report.html").render(plain_report(report), paper=paper).encode()


def fragment(blocks: Iterable[Block]) -> str:
    """Render blocks alone, for a page that has `blocks.css`."""
    with drawing():
        return _TEMPLATES.get_template("blocks.html").render(blocks=plain_blocks(blocks), anchors=False)
