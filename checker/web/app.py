"""The application: its routes, its faults as 422s, and its OpenAPI description."""

import json
from collections.abc import AsyncIterator, Sequence
from contextlib import asynccontextmanager
from importlib.metadata import version
from pathlib import Path
from typing import Any

from anyio import CapacityLimiter
from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import FileResponse

from checker import api as library
from checker.compliance.findings.results import CheckResult
from checker.compliance.packs.library import open_library
from checker.errors import InputError, Problem
from checker.hazards.assessment import RiskResult
from checker.installation.model import FORMAT, Installation
from checker.options.results import Comparison
from checker.reading.installation import load
from checker.storage.schemas import schema_of
from checker.web import api, designing, fleet, page, plan
from checker.web.guard import LocalOnly

_STATIC = Path(__file__).with_name("static")
_BLOCKS_CSS = Path(__file__).parent.parent / "report" / "formats" / "blocks.css"
# Not the machine's own table: Windows may call a script plain text, which a browser refuses to run.
_MEDIA_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript"}
_FAULT = {
    "type": "object",
    "required": ["path", "message"],
    "properties": {"path": {"type": "string"}, "message": {"type": "string"}, "line": {"type": ["integer", "null"]}},
}


def create_app(rules: Sequence[Path] = (), host: str = "127.0.0.1") -> FastAPI:
    """Build the application. `rules` are folders of the user's own packs, whose faults are raised here."""

    @asynccontextmanager
    async def lifespan(app: FastAPI) -> AsyncIterator[None]:
        """Set up, as the server starts, the limit of two slow requests at a time."""
        app.state.slow_lane = CapacityLimiter(2)
        yield

    # Loading every pack now finds faults early, and leaves nothing to be built by two threads at once.
    library.check(load({"format": FORMAT, "id": "start"}), open_library(rules).files, rules=rules)
    app = FastAPI(
        title="substation-checker",
        version=version("substation-checker"),
        docs_url=None,
        redoc_url=None,
        lifespan=lifespan,
    )
    app.state.rules = rules
    app.add_middleware(LocalOnly, host=host)
    app.add_exception_handler(InputError, _faults)
    app.add_exception_handler(RequestValidationError, _faults)
    app.include_router(api.router)
    app.include_router(page.router)
    app.include_router(designing.router)
    app.include_router(plan.router)
    app.include_router(fleet.router)
    files = {f"/static/{file.name}": file for file in _STATIC.iterdir() if file.suffix in _MEDIA_TYPES}
    for route, file in (files | {"/": _STATIC / "index.html", "/blocks.css": _BLOCKS_CSS}).items():
        app.add_route(route, _serving(file), include_in_schema=False)
    app.openapi().setdefault("components", {}).setdefault("schemas", {}).update(_schemas())
    return app


def _serving(file: Path) -> Any:
    """Make a route's handler that answers with one static file."""
    return lambda request: FileResponse(file, media_type=_MEDIA_TYPES[file.suffix])


def _faults(request: Request, error: Exception) -> Response:
    """Answer bad input with status 422 and its faults."""
    if isinstance(error, RequestValidationError):
        error = InputError(*(Problem(fault["msg"], str(fault["loc"][-1])) for fault in error.errors()))
    assert isinstance(error, InputError)
    detail = [{"path": fault.path, "message": fault.message, "line": fault.line} for fault in error.problems[:100]]
    return Response(json.dumps({"detail": detail}), 422, media_type="application/json")


def _schemas() -> dict[str, Any]:
    """Give the JSON Schemas of the API's input, results and faults, as OpenAPI components."""
    schemas = {"Faults": {"type": "object", "properties": {"detail": {"type": "array", "items": _FAULT}}}}
    for model in (Installation, CheckResult, RiskResult, Comparison):
        # A name is kept apart by whose it is, since an input's part and a result's may share one.
        prefix = "Installation." if model is Installation else "Result."
        schema = json.loads(json.dumps(schema_of(model)).replace("#/$defs/", f"#/components/schemas/{prefix}"))
        del schema["$schema"]
        schemas |= {prefix + name: part for name, part in schema.pop("$defs").items()} | {model.__name__: schema}
    return schemas
