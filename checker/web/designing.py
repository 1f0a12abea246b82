"""The routes of the page's Design tab: the whole designs for a brief, and one of them as it is amended."""

from dataclasses import replace
from typing import Any

from fastapi import APIRouter, Request
from pydantic import BaseModel, RootModel, ValidationError

from checker import api
from checker.installation.design import Design
from checker.installation.model import Installation
from checker.installation.paths.changes import changed
from checker.probability import DEFAULT_SAMPLES, DEFAULT_SEED
from checker.probability.sampling import Sampler
from checker.report.sections.foreseen import likely_harms
from checker.report.sections.page import designs
from checker.storage.models import faults_of
from checker.web.files import as_changed
from checker.web.requests import Body, System, in_turn, installation_of, parsed
from checker.web.views import html_of, view_of

router = APIRouter(prefix="/page/design", include_in_schema=False)

Data = dict[str, Any]

_TYPE_OF_UNIT = (".insulation", ".liquid_volume")
_LAYOUT = ("plan.", "exposures.")


class _Amending(BaseModel):
    design: Data
    changes: Data


def brief_of(installation: Installation) -> Installation:
    """Take back what an earlier design specified, so that it is chosen afresh.

    The type of the units and the layout stay, since a brief needs them, and so does a fact that has evidence.
    """
    stays = [
        path
        for path in installation.specified
        if path.endswith(_TYPE_OF_UNIT) or path.startswith(_LAYOUT) or path in installation.evidence
    ]
    brief = changed(installation, {path: None for path in installation.specified if path not in stays})
    return brief.model_copy(update={"specified": {path: installation.specified[path] for path in stays}})


@router.post("")
async def whole_designs(request: Request, body: Body, units: System = None) -> Data:
    """Find the designs, each with its figures, its specification, and its data for the form."""

    def lay_out_designs() -> Data:
        """Find the designs for the posted brief, and give the page a card for each."""
        typed = parsed(RootModel[Data], body).root
        installation = installation_of(typed)
        result = api.design(brief_of(installation), rules=request.app.state.rules)
        view, cards = view_of(request, units, installation), []
        for option in result.options:
            design = result.installation(option.name)
            rows = designs.specification(design, installation, view)
            cards.append(designs.card(option, result) | {"rows": rows, "data": as_changed(design, installation, typed)})
        labelled = replace(view, names=replace(view.names, labels=True))
        words = designs.opening(result)
        return words | {
            "reason": labelled.worded(words["reason"]),
            "designs": cards,
            "afterword": html_of(designs.afterword(result), view),
        }

    return await in_turn(request, lay_out_designs)


@router.post("/amended")
def amended(request: Request, body: Body, units: System = None) -> Data:
    """Amend a design's specification, and check it. A fact that is made unknown is no longer specified."""
    asked = parsed(_Amending, body)
    before = installation_of(asked.design)
    view = view_of(request, units, before)
    try:
        after = changed(before, asked.changes)
    except ValidationError as error:
        return {"faults": {str(place[0]): view.worded(message) for place, message in faults_of(Design, error)}}
    data = as_changed(after, before, asked.design)
    data["specified"] = {
        path: why for path, why in before.specified.items() if asked.changes.get(path, why) is not None
    }
    data["evidence"] = {path: text for path, text in before.evidence.items() if path not in asked.changes}
    unamended = api.check(before, rules=request.app.state.rules)
    result = api.check(installation_of(data), rules=request.app.state.rules) if asked.changes else unamended
    foreseen = likely_harms(after, Sampler(DEFAULT_SEED, DEFAULT_SAMPLES))
    return {"faults": {}, "data": data} | designs.what_is_left(result, unamended, foreseen, view)
