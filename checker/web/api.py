"""The routes under /api. Each returns what its command prints."""

from typing import Annotated, Any, Literal

from fastapi import APIRouter, Query, Request, Response
from fastapi.responses import JSONResponse
from pydantic.json_schema import SkipJsonSchema

from checker import api
from checker.probability import DEFAULT_SAMPLES, DEFAULT_SEED
from checker.web.requests import Codes, Posted, Samples, Seed, in_turn

router = APIRouter(prefix="/api")

MEDIA_TYPES = {
    "html": "text/html",
    "pdf": "application/pdf",
    "docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
}


def _json_content(schema: str) -> dict[str, Any]:
    """Describe, for OpenAPI, a JSON body that has the named schema."""
    return {"application/json": {"schema": {"$ref": f"#/components/schemas/{schema}"}}}


def documented(answer: dict[str, Any], body: dict[str, Any] | None = None) -> dict[str, Any]:
    """Tell FastAPI the shapes of a route's body and answers, since the product's own reader reads the body."""
    faults = {413: "The body is too large", 422: "Bad input"}
    return {
        "openapi_extra": {"requestBody": {"required": True, "content": body or _json_content("Installation")}},
        "responses": {200: {"content": answer}}
        | {status: {"description": text, "content": _json_content("Faults")} for status, text in faults.items()},
        "response_class": Response,
    }


@router.post("/check", **documented(_json_content("CheckResult")))
def check(request: Request, installation: Posted, codes: Codes = None) -> Response:
    """Check an installation against the codes."""
    return JSONResponse(api.check(installation, codes, rules=request.app.state.rules).to_dict())


@router.post("/risk", **documented(_json_content("RiskResult")))
async def risk(
    request: Request,
    installation: Posted,
    codes: Codes = None,
    seed: Seed = DEFAULT_SEED,
    samples: Samples = DEFAULT_SAMPLES,
) -> Response:
    """Quantify the risk that remains."""
    options = {"rules": request.app.state.rules, "seed": seed, "samples": samples}
    return JSONResponse(await in_turn(request, lambda: api.assess(installation, codes, **options).to_dict()))


@router.post("/compare", **documented(_json_content("Comparison")))
async def compare(
    request: Request,
    installation: Posted,
    codes: Codes = None,
    seed: Seed = DEFAULT_SEED,
    samples: Samples = DEFAULT_SAMPLES,
) -> Response:
    """Rank alternative designs, and recommend the best that complies."""
    options = {"rules": request.app.state.rules, "seed": seed, "samples": samples}
    return JSONResponse(await in_turn(request, lambda: api.compare(installation, codes, **options).to_dict()))


@router.post("/report", **documented({media: {} for media in MEDIA_TYPES.values()}))
async def report(
    request: Request,
    installation: Posted,
    format: Literal["html", "pdf", "docx"] = "pdf",
    units: Annotated[Literal["si", "us"] | SkipJsonSchema[None], Query()] = None,
    part: Literal["submission", "study"] | None = None,
    appendix: bool = True,
    codes: Codes = None,
) -> Response:
    """The design-review submission."""
    name = f"submission.{format}"

    def write_report() -> bytes:
        rules = request.app.state.rules
        return api.report_content(installation, format, codes, rules=rules, part=part, units=units, appendix=appendix)

    headers = {"Content-Disposition": f'attachment; filename="{name}"'}
    return Response(await in_turn(request, write_report), media_type=MEDIA_TYPES[format], headers=headers)
