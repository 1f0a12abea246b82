"""JSON Schemas of the files that the product reads and the results that it prints."""

from typing import Any

from checker.compliance.findings.demands import Demands
from checker.compliance.findings.results import CheckResult
from checker.compliance.packs.format import PackFormat
from checker.errors import InputError, Problem, choose_from, quoted
from checker.hazards.assessment import RiskResult
from checker.installation.model import Installation
from checker.options.design.results import Designs
from checker.options.results import Comparison
from checker.storage.schemas import schema_of

SCHEMAS: dict[str, type] = {
    "installation": Installation,
    "pack": PackFormat,
    "check": CheckResult,
    "risk": RiskResult,
    "compare": Comparison,
    "design": Designs,
    "demands": Demands,
}


def json_schema(name: str) -> dict[str, Any]:
    """Give the JSON Schema of the named file or result. An installation's also allows a `$schema` key."""
    if name not in SCHEMAS:
        raise InputError(Problem(f"{quoted(name)} is not a schema; {choose_from(name, SCHEMAS)}"))
    schema = schema_of(SCHEMAS[name])
    if name == "installation":
        schema["properties"]["$schema"] = {"type": "string"}
    return schema
