"""`checker init`."""

from functools import partial
from pathlib import Path
from typing import Annotated

import typer

import checker
from checker.cli.arguments import Rules
from checker.errors import InputError, Problem
from checker.installation.model import FORMAT
from checker.reading.starter import starter
from checker.report.examples import example_for
from checker.report.formats.terminal import printable
from checker.report.phrases import none_held
from checker.report.units import Units
from checker.storage.files import write_new


def init(
    out: Annotated[Path, typer.Argument(metavar="OUT.yaml|.xlsx", help="The file to create.")],
    codes: Annotated[
        list[str] | None, typer.Option("--code", metavar="ID", help="Ask for what this code needs. Repeatable.")
    ] = None,
    jurisdiction: Annotated[
        str | None, typer.Option(metavar="PLACE", help="Such as NZ or US-WA. Ask for what its codes need.")
    ] = None,
    rules: Rules = None,
) -> None:
    """Write a short starter file, or a fleet's spreadsheet. An existing file is never replaced."""

    if out.suffix.lower() not in (".yaml", ".yml", ".xlsx"):
        raise InputError(Problem("end its name with .yaml for one installation, or .xlsx for a fleet", file=str(out)))
    blank = checker.load({"format": FORMAT, "id": "new", "jurisdiction": jurisdiction, "transformers": [{"id": "T1"}]})
    result = checker.check(blank, codes, rules=rules)
    checked, flags = [code.code for code in result.codes if not code.is_left_to_others], ""
    if out.suffix.lower() == ".xlsx":
        from checker.fleet.intake.drafting import facts_needed
        from checker.reading.template import template

        write_new(out, template(facts_needed(checked, rules) if checked else ()))
        flags = "".join(f" --code {code}" for code in checked)
    else:
        findings = (finding for code in result.codes for finding in code.findings if finding.level == "requirement")
        needed = (path for finding in findings for path in finding.missing)
        units = Units(Units.of(None, blank.jurisdiction).us, typeset=False)
        in_units = partial(example_for, units)
        write_new(out, starter(printable(out.stem), blank.jurisdiction, checked if codes else (), needed, in_units))
    if result.place and not checked:
        print(none_held(result, "Name the codes that you want to check."))
    print(printable(f"Wrote {out}. Fill in what you know, then run: checker check {out}{flags}"))
