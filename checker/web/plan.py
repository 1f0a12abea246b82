"""The routes of the Plan tab. They are not part of the API, and may change."""

from typing import Annotated, Any

from fastapi import APIRouter, Request, Response
from pydantic import BaseModel, Field, RootModel

from checker.compliance.findings.demands import Demands, demands_of
from checker.compliance.findings.reach import within_reach
from checker.errors import InputError, Problem
from checker.installation.model import Installation
from checker.reading.backdrops import MAX_BYTES, read_backdrop
from checker.report.document import Chart
from checker.report.sections.page import dimensions
from checker.report.sections.submission import levels, plan
from checker.web.drafts import draft_of
from checker.web.plan_figures import figures_of
from checker.web.requests import Body, System, in_turn, installation_of, parsed, read_body
from checker.web.views import html_of, library_of, view_of

router = APIRouter(prefix="/page/plan", include_in_schema=False)

Data = dict[str, Any]
_Along = Annotated[float, Field(ge=-1e12, le=1e12)]
_Point = tuple[_Along, _Along]


class _Drawn(BaseModel):
    data: Data
    chosen: list[str] = []  # the names of the shapes in hand
    tables: bool = False


class _Line(BaseModel):
    points: list[_Point] = Field(min_length=2)
    slack: float = Field(ge=0, le=1000)


class _Clicked(BaseModel):
    key: str
    lines: list[_Line] = Field(min_length=1, max_length=2000)
    at: _Point
    whole: bool = False  # the lines are all parts of one thing
    onto: Annotated[list[_Point], Field(min_length=3)] | None = None  # a shape that is to take it in


def _demands(request: Request, installation: Installation) -> tuple[Installation, Demands]:
    """Give an installation with the pairs that its codes reach, and what those codes demand of it."""
    library = library_of(request, installation)
    packs = library.packs_for(installation)
    near = within_reach(installation, packs, library.benchmarks([installation.benchmark]))
    return near, demands_of(near, packs)


@router.post("")
def distances(request: Request, body: Body, units: System = None) -> Data:
    """Measure and judge a plan as it is drawn. A shape that is at fault is left out, and its fault is given."""
    asked = parsed(_Drawn, body)
    installation, faults = draft_of(asked.data, library_of(request).packs_for)
    (near, demands), view = _demands(request, installation), view_of(request, units, installation)
    answer = dimensions.of(near.plan, list(plan.gaps_of(near, demands)), set(asked.chosen), view)
    answer["faults"] = [
        {"place": place, "path": fault.path, "message": view.worded(fault.message)}
        for place, fault in faults
        if place[:1] == ("plan",)
    ]
    if asked.tables:
        blocks = [*plan.blocks(near, view, demands), *levels.blocks(near.plan, view)]
        answer["tables"] = html_of((block for block in blocks if not isinstance(block, Chart)), view)
    return answer


@router.post("/figures")
def figures(body: Body) -> list[Any]:
    """Pair each text that places a shape on the posted plan with the number that it means."""
    return figures_of(parsed(RootModel[Data], body).root)


@router.post("/backdrop")
async def backdrop(request: Request, page: int = 1) -> Data:
    """Read a picture, a page of a PDF or a DXF."""
    content = await read_body(request, MAX_BYTES)
    return await in_turn(request, lambda: read_backdrop(content, page))


@router.post("/shape")
def shape(body: Body) -> Data:
    """Make a shape from a DXF's line that was clicked."""
    from checker.reading.tracing import Stroke, enveloped, traced  # with shapely

    asked = parsed(_Clicked, body)
    strokes = [Stroke(line.points, line.slack) for line in asked.lines]
    made = enveloped(strokes, asked.onto) if asked.whole else traced(asked.key, strokes, asked.at, asked.onto)
    return made._asdict()


@router.post("/dxf")
def dxf(request: Request, body: Body, units: System = None) -> Response:
    """Give the plan as a DXF."""
    from checker.report.drawings.dxf import as_dxf  # with ezdxf

    near, demands = _demands(request, installation_of(parsed(RootModel[Data], body).root))
    if not near.plan.given:
        raise InputError(Problem("Nothing is drawn yet"))
    failures = dimensions.on_the_plan(near.plan, (gap for gap in plan.gaps_of(near, demands) if gap.verdict == "fail"))
    return Response(as_dxf(near, failures, view_of(request, units, near).units), media_type="image/vnd.dxf")
