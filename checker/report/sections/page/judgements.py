"""What a person should have before them as they decide on a finding: its unit, and the heat of that unit's fire."""

from collections.abc import Sequence
from typing import Any

from checker.compliance.findings.results import CheckResult, Finding
from checker.hazards.fire.results import Exposed
from checker.installation.apparatus.transformer import Transformer
from checker.installation.fields.section import entry_names, pair_name
from checker.installation.model import Installation
from checker.installation.paths.stated import as_text
from checker.phrase import Amount, counted, join, say
from checker.quantities.numbers import rounded
from checker.report.digits import share
from checker.report.view import View

_WHOLE = "installation"  # the subject of a finding that is about no one entry
_ABOUT_HEAT = ("clearance", "separation", "location", "suppression")
_MOST_LINES = 4


def context(finding: Finding, installation: Installation, exposed: Sequence[Exposed], view: View) -> dict[str, Any]:
    """Describe the units that a finding is about, and the heat flux from them on what it is about, greatest first."""
    units, pairs = installation.entries("transformers"), installation.entries("exposures")
    unit_of = dict(zip(entry_names(pairs), (pair.unit for pair in pairs), strict=True))
    wanted = (_WHOLE, unit_of.get(finding.subject) or finding.subject)
    named = zip(entry_names(units), units, strict=True)
    lines = [_describe_unit(name, unit) for name, unit in named if name in wanted or finding.subject == _WHOLE]
    bearing = [each for each in exposed if finding.subject in (_WHOLE, each.unit, pair_name(each.unit, each.id))]
    if finding.topic not in _ABOUT_HEAT and not finding.concerns:
        bearing = []
    heat = list(map(_heat, sorted(bearing, key=lambda each: -(each.heat_flux_kw_per_m2 or 0))))
    return {
        "units": list(map(view.worded, _first_few(lines, "more unit"))),
        "heat_title": "Heat flux from an uncontrolled fire, by the risk model",
        "heat": list(map(view.worded, _first_few(heat, "more exposure"))),
    }


def _first_few(lines: Sequence[str], noun: str) -> Sequence[str]:
    """Keep the first few lines, and count the rest by their `noun`."""
    rest = len(lines) - _MOST_LINES
    return [*lines[:_MOST_LINES], f"And {counted(rest, noun)}."] if rest > 0 else lines


def _describe_unit(name: str, unit: Transformer) -> str:
    """Describe a transformer in a line: its rating, voltage, insulation and volume of liquid."""
    volume = None if unit.insulation == "dry" else unit.liquid_volume
    facts = [as_text(fact) for fact in (unit.rating, unit.primary_voltage, unit.insulation, volume) if fact]
    return say("Transformer {}: {}", name, join(", ", facts)) if facts else f"Transformer {name}"


def _heat(each: Exposed) -> str:
    """Word the flux on one thing, and how likely it is to ignite."""
    pair = pair_name(each.unit, each.id)
    if each.heat_flux_kw_per_m2 is None:
        return f"{pair}: not known, since its distance is not given."
    text = say("{}: {} in still air", pair, _heat_flux_amount(each.heat_flux_kw_per_m2))
    if each.heat_flux_downwind_kw_per_m2 is not None:
        text += say(", and {} downwind", _heat_flux_amount(each.heat_flux_downwind_kw_per_m2))
    if each.kind == "boundary":
        return text + "."
    return text + f". Its chance of igniting is {share(each.ignition_probability)}."


def _heat_flux_amount(value: float) -> Amount:
    return Amount(rounded(value, 2), "kW/m2")


def same_question(finding: Finding, result: CheckResult) -> list[tuple[str, Finding]]:
    """Find, with their codes, the other open requirements that ask the same of the same unit or of the whole."""
    if finding.standing != "review":
        return []
    return [
        (code.code, other)
        for code in result.judged
        for other in code.findings
        if other is not finding
        and (other.standing, other.level, other.reason) == ("review", "requirement", finding.reason)
        and other.subject in (finding.subject, _WHOLE)
    ]
