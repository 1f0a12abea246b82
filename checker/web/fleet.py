"""The routes of the page's Fleet tab. The page holds the table and its mapping, and sends both each time."""

from io import BytesIO
from pathlib import Path
from typing import Annotated, Any

from fastapi import APIRouter, Depends, Request, Response
from pydantic import Base64Bytes, BaseModel

from checker.errors import InputError, Problem, quoted
from checker.fleet.checking import check_sites
from checker.fleet.intake.drafting import draft_mapping
from checker.fleet.intake.loading import Loaded, load_fleet
from checker.fleet.remits import site_alone
from checker.fleet.source import Fleet
from checker.fleet.writing import write_csv
from checker.reading.headers import MappingFormat
from checker.report.sections import fleets
from checker.report.sections.page import fleet_cards
from checker.storage.files import MAX_BYTES, decode
from checker.storage.models import validate
from checker.storage.tree import Document, parse_document
from checker.web.files import as_data, as_yaml
from checker.web.requests import MAX_FLEET_BYTES, Body, System, in_turn, installation_of, parsed, read_body
from checker.web.views import html_of, library_of, view_of

router = APIRouter(prefix="/page/fleet", include_in_schema=False)


class _Table(BaseModel):
    """A fleet's table as the page sends it. `name` tells its kind and labels its faults."""

    name: str
    content: Base64Bytes
    base: dict[str, Any]
    mapping: dict[str, Any] | None = None
    site: str = ""

    def load(self, request: Request) -> Loaded:
        """Read the sites, with a drafted mapping if none was sent."""
        if self.mapping is None:
            self.mapping = _mapping(parse_document(draft_mapping(Path(self.name), self.content)))
        fleet = Fleet(self.name, content=self.content, mapping=self.mapping, base=installation_of(self.base))
        return load_fleet(fleet, None, request.app.state.rules)


async def _table(request: Request) -> _Table:
    """Read a request's body as a fleet's table, with room for its base64 and its base installation."""
    return parsed(_Table, await read_body(request, MAX_FLEET_BYTES * 4 // 3 + MAX_BYTES))


Table = Annotated[_Table, Depends(_table)]


def _mapping(document: Document) -> dict[str, Any]:
    """Check a mapping's document, and give it as plain data with its format and without defaults."""
    mapping = validate(MappingFormat, document)
    return {"format": mapping.format} | mapping.model_dump(mode="json", exclude_defaults=True)


@router.post("")
async def check(request: Request, table: Table, units: System = None) -> dict[str, Any]:
    """Check every site of the table, and lay out the result for the page with the mapping that was used."""

    def check_and_lay_out() -> dict[str, Any]:
        loaded = table.load(request)
        result, view = check_sites(loaded, library=library_of(request)), view_of(request, units, loaded.register.base)
        html = html_of((*fleets.check_blocks(result, view), *fleets.notes(result, 15)), view, of_the_form=False)
        return fleet_cards.of(result, loaded.packs, view) | {"html": html, "mapping": table.mapping}

    return await in_turn(request, check_and_lay_out)


@router.post("/results")
async def results(request: Request, table: Table) -> Response:
    """Give the findings of every site as CSV."""

    def findings_as_csv() -> bytes:
        write_csv(check_sites(table.load(request), library=library_of(request)), content := BytesIO())
        return "\ufeff".encode() + content.getvalue()  # the mark tells Excel that it is UTF-8

    return Response(await in_turn(request, findings_as_csv), media_type="text/csv")


@router.post("/site")
async def site(request: Request, table: Table) -> dict[str, Any]:
    """Give one site of the table as an installation, for the form."""
    loaded = await in_turn(request, lambda: table.load(request))
    at = loaded.register.ids.index_of(table.site)
    if at is None or at not in loaded.good:
        raise InputError(Problem(f"has no site {quoted(table.site)} that can be read", table.name))
    return as_data(site_alone(loaded, at)[0])


@router.post("/mapping")
def write_mapping(body: Body) -> Response:
    """Save the page's mapping as YAML."""
    return as_yaml(_mapping(parse_document(decode(body), is_json=True)))


@router.post("/read-mapping")
def read_mapping(body: Body) -> dict[str, Any]:
    """Read a saved mapping into the page."""
    return _mapping(parse_document(decode(body)))
