"""How the page shows a result: in the chosen units, and with codes by their titles."""

from collections.abc import Iterable
from dataclasses import replace

from fastapi import Request

from checker.compliance.packs.library import Library, open_library
from checker.installation.model import Installation
from checker.report.document import Block
from checker.report.formats.html import fragment
from checker.report.names import Names
from checker.report.parts.assembly import titles_in
from checker.report.sections.page.cards import counted_only
from checker.report.units import Units
from checker.report.view import View
from checker.web.requests import System


def library_of(request: Request, *installations: Installation) -> Library:
    """The server's packs, with the standard of any installation that is given."""
    return open_library(request.app.state.rules).holding(*installations)


def view_of(request: Request, units: System, installation: Installation) -> View:
    """Make the page's view: the chosen units or else the jurisdiction's, and codes by their titles."""
    return View(Units.of(units, installation.jurisdiction), names=Names(titles_in(library_of(request, installation))))


def html_of(blocks: Iterable[Block], view: View, of_the_form: bool = True) -> str:
    """Word and render blocks for the page.

    Paths stay, since the page links each to its field. Blocks that are not `of_the_form` have labels instead.
    """
    reader = view if of_the_form else replace(view, names=replace(view.names, labels=True))
    return fragment(reader.blocks(map(counted_only, blocks)))
