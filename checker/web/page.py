"""The routes that only the page uses. They are not part of the API, and may change."""

from typing import Any

from fastapi import APIRouter, Request, Response
from pydantic import BaseModel, RootModel

from checker import api
from checker.compliance.findings.demands import demands_of
from checker.compliance.findings.hazard.main_hazard import main_hazard_pack
from checker.errors import InputError, Problem
from checker.installation.paths.changes import changed
from checker.probability import DEFAULT_SAMPLES, DEFAULT_SEED
from checker.probability.sampling import Sampler
from checker.report.sections import demands, options, risk
from checker.report.sections.foreseen import exposed, likely_harms
from checker.report.sections.page import cards, judgements, setting, trials
from checker.storage.files import decode
from checker.storage.tree import parse_document
from checker.web.difference import difference
from checker.web.drafts import Draft, draft_of
from checker.web.files import as_changed, as_yaml, tidied
from checker.web.measures import in_other_units
from checker.web.requests import Body, Posted, System, in_turn, installation_of, parsed
from checker.web.start import opening
from checker.web.trying import moved, tried
from checker.web.views import html_of, library_of, view_of

router = APIRouter(prefix="/page", include_in_schema=False)

Data = dict[str, Any]


class _Trying(BaseModel):
    design: Data
    changes: Data


class _Tried(BaseModel):
    before: Data
    after: Data


def _draft(request: Request, body: bytes) -> Draft:
    """Read as much of the posted form as can be read, with the faults of the rest."""
    return draft_of(parsed(RootModel[Data], body).root, library_of(request).packs_for)


@router.get("/start")
def start(request: Request) -> Data:
    """Give the page all that it needs to open."""
    return opening(library_of(request))


@router.post("/read")
def read(body: Body, is_json: bool = False) -> Any:
    """Read a saved file into the form."""
    return tidied(parse_document(decode(body), is_json=is_json))


@router.post("/write")
def write(body: Body) -> Response:
    """Save the form as YAML."""
    return as_yaml(tidied(parse_document(decode(body), is_json=True)))


@router.post("/check")
def findings(request: Request, body: Body, units: System = None, trying: bool = False) -> Data:
    """Check whatever can be read of the form, and give the faults of the rest beside the findings."""
    installation, faults = _draft(request, body)
    result, view = api.check(installation, rules=request.app.state.rules), view_of(request, units, installation)
    packs = library_of(request).packs_for(installation)
    foreseen = likely_harms(installation, Sampler(DEFAULT_SEED, DEFAULT_SAMPLES))
    laid_out = cards.of(result, installation, packs, view, len(faults), trying, foreseen)
    for remedy in laid_out["remedies"]:
        remedy["changes"] = trials.changes(installation, changed(installation, remedy["set"]), view)
    return laid_out | {
        "faults": [{"place": at, "path": fault.path, "message": view.worded(fault.message)} for at, fault in faults],
        "converted": dict(in_other_units(installation, view.units)),
        "standard": next((pack.code for pack in library_of(request).standard_of(installation)), None),
        "setting": setting.of(result, installation, view.units),
    }


@router.post("/judged")
def judged(
    request: Request, body: Body, code: str, rule: str, subject: str = "installation", units: System = None
) -> Data:
    """Give what a decision on one finding is to record, whether the one that it has still holds, and its context.

    Under `also` are the other findings that ask the same question, which one attestation can answer too.
    """
    installation = installation_of(parsed(RootModel[Data], body).root)
    library, view = library_of(request, installation), view_of(request, units, installation)
    is_own = code == main_hazard_pack().code  # which only all the codes together leave open
    pack = main_hazard_pack() if is_own else library.pack(code)
    packs = {each.code: each for each in (*library.packs_for(installation), main_hazard_pack())}
    result = api.check(installation, None if pack.code in packs else [code], rules=request.app.state.rules)
    packs.setdefault(pack.code, pack)
    for finding in (f for each in result.judged if each.code == pack.code for f in each.findings):
        if (finding.rule, finding.subject) == (rule, subject):
            heat = exposed(installation, Sampler(DEFAULT_SEED, DEFAULT_SAMPLES))
            also = [
                cards.to_decide(other, result, installation, packs[its_code], view)
                for its_code, other in judgements.same_question(finding, result)
            ]
            own = cards.to_decide(finding, result, installation, packs[pack.code], view)
            return own | judgements.context(finding, installation, heat, view) | {"also": also}
    raise InputError(Problem("That finding is no longer among the results."))


@router.post("/codes")
def side_by_side(request: Request, installation: Posted, units: System = None) -> Data:
    """Set out what each code demands of the installation, as HTML."""
    asked = demands_of(installation, library_of(request).packs_for(installation))
    view = view_of(request, units, installation)
    return {"html": html_of(demands.blocks(asked, view), view)}


@router.post("/risk")
async def residual_risk(request: Request, installation: Posted, units: System = None) -> Data:
    """Assess the risk from each hazard, and give it as HTML."""

    def assess_and_render() -> Data:
        result, view = api.assess(installation, rules=request.app.state.rules), view_of(request, units, installation)
        return {"html": html_of(risk.blocks(result, installation, view), view)}

    return await in_turn(request, assess_and_render)


@router.post("/options")
async def alternatives(request: Request, installation: Posted, units: System = None) -> Data:
    """Compare the options, and give the recommendation and the ranking as HTML, with each shown option's changes."""

    def compare_and_render() -> Data:
        result, view = api.compare(installation, rules=request.app.state.rules), view_of(request, units, installation)
        return {
            "html": html_of(options.opening(result, view), view),
            "ranking": html_of(options.ranking(result, view), view),
            "afterword": html_of(options.afterword(result, view), view),
            "options": [{"name": option.name, "set": option.set} for option in options.shown_options(result, view)],
        }

    return await in_turn(request, compare_and_render)


@router.post("/apply")
def apply(request: Request, body: Body, units: System = None) -> Data:
    """Apply an option's changes to the design."""
    asked = parsed(_Trying, body)
    before = installation_of(asked.design | {"options": [{"name": "tried", "set": asked.changes}]})
    after, to_draw = tried(before, before.options[0].set)
    return {
        "design": as_changed(after, before, asked.design),
        "stale": sorted(moved(before, after)),
        "to_draw": trials.to_draw(to_draw, view_of(request, units, before)),
    }


@router.post("/difference")
def changes(request: Request, body: Body, units: System = None) -> Data:
    """List what differs between the design and the one being tried, and the evidence and decisions that go."""
    asked = parsed(_Tried, body)
    before, after = installation_of(asked.before), installation_of(asked.after)
    lost = list(trials.evidence_lost(before, after))
    if before.attestations or before.departures:
        lost += trials.decisions_lost(*(api.check(each, rules=request.app.state.rules) for each in (before, after)))
    said = trials.changes(before, after, view_of(request, units, after))
    return {"set": difference(before, after), "said": said, "lost": lost}
