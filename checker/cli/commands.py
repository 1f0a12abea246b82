"""The commands. A fleet needs polars, and the risk models are slow to load, so each is imported when it is used."""

from functools import partial
from importlib.metadata import version
from pathlib import Path
from typing import Annotated

import typer

import checker
from checker.api import report as write_report
from checker.cli.arguments import (
    Base,
    Budget,
    ByConcerns,
    CheckFormat,
    CheckOutput,
    Codes,
    Encoding,
    Everything,
    Mapping,
    Paper,
    Part,
    Rules,
    Samples,
    Scheduler,
    Seed,
    Since,
    Sites,
    Survey,
    Table,
    TableFormat,
    TableOutput,
    Units,
)
from checker.cli.design import design
from checker.cli.init import init
from checker.cli.map import map_table
from checker.cli.output import print_json, show
from checker.cli.rules import app as rules_app
from checker.cli.serve import serve
from checker.cli.tree import tree
from checker.fleet.source import Fleet, is_fleet
from checker.probability import DEFAULT_SAMPLES, DEFAULT_SEED
from checker.report.automation import junit, sarif
from checker.report.formats.terminal import printable
from checker.report.sections import commitments
from checker.report.sections.check import alone as check_text

app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)

app.add_typer(rules_app, name="rules")

_EXIT_STATUS = {"complies": 0, "fails": 1, "incomplete": 3, "not_covered": 3, "departures": 4}


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"substation-checker {version('substation-checker')}")
        raise typer.Exit


def _fleet(
    file: Path, mapping: Path | None, base: Path | None, encoding: str | None, scheduler: str | None, as_table: object
) -> Fleet | None:
    """Give the fleet that the arguments describe, or nothing for one installation that is not asked for as a fleet."""
    if is_fleet(file) or mapping or base or encoding or scheduler or as_table:
        return Fleet(file, mapping=mapping, base=base, encoding=encoding, scheduler=scheduler)
    return None


@app.callback()
def _checker(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Show the version and exit.")
    ] = False,
) -> None:
    """Check a transformer installation against the codes, quantify the risk that remains, and find the
    compliant design that is the best buy.

    To begin, run `checker serve` and open the address that it prints.
    """


@app.command()
def check(
    file: Sites,
    code: Codes = None,
    rules: Rules = None,
    format: CheckOutput = CheckFormat.text,
    since: Since = None,
    everything: Everything = False,
    units: Units = None,
    out: Table = None,
    mapping: Mapping = None,
    base: Base = None,
    encoding: Encoding = None,
    scheduler: Scheduler = None,
    by_concerns: ByConcerns = False,
) -> None:
    """Check an installation, or a fleet, against the codes.

    Exit status: 0 complies, 1 fails, 2 bad input, 3 incomplete or nothing covered, 4 complies but for
    accepted departures.
    """
    earlier = checker.load(since) if since else None
    if fleet := _fleet(file, mapping, base, encoding, scheduler, format == "csv" or out):
        from checker.cli.fleet import check_fleet, run

        work = partial(check_fleet, partial(checker.check, codes=code, rules=rules, since=earlier), by_concerns)
        checked = run(work, fleet, format, out, everything, units)
        raise typer.Exit(_EXIT_STATUS[checked.verdict])
    installation = checker.load(file)
    result = checker.check(installation, code, rules=rules, since=earlier)
    if format is CheckFormat.text:
        text = commitments.after(partial(check_text, result), installation)
        show(text, everything, units=units, jurisdiction=installation.jurisdiction)
    elif format is CheckFormat.json:
        print_json(result.to_dict())
    else:
        if format is CheckFormat.junit:
            print(junit(result, installation, file))
        else:
            print_json(sarif(result, installation, file))
    raise typer.Exit(_EXIT_STATUS[result.verdict])


@app.command()
def risk(
    file: Sites,
    code: Codes = None,
    rules: Rules = None,
    format: TableOutput = TableFormat.text,
    seed: Seed = DEFAULT_SEED,
    samples: Samples = DEFAULT_SAMPLES,
    everything: Everything = False,
    units: Units = None,
    out: Table = None,
    mapping: Mapping = None,
    base: Base = None,
    encoding: Encoding = None,
    scheduler: Scheduler = None,
    survey: Survey = None,
) -> None:
    """Quantify the risk from each hazard, such as fire or earthquake."""
    if fleet := _fleet(file, mapping, base, encoding, scheduler, format == "csv" or out or survey):
        from checker.cli.fleet import run

        run(
            partial(checker.assess, codes=code, rules=rules, seed=seed, samples=samples),
            fleet,
            format,
            out,
            everything,
            units,
            survey,
        )
        return

    from checker.report.sections.risk import alone as risk_text

    installation = checker.load(file)
    result = checker.assess(installation, code, rules=rules, seed=seed, samples=samples)
    if format is TableFormat.json:
        print_json(result.to_dict())
    else:
        text = commitments.after(partial(risk_text, result, installation), installation)
        show(text, everything, units=units, jurisdiction=installation.jurisdiction)


@app.command()
def compare(
    file: Sites,
    code: Codes = None,
    rules: Rules = None,
    format: TableOutput = TableFormat.text,
    seed: Seed = DEFAULT_SEED,
    samples: Samples = DEFAULT_SAMPLES,
    everything: Everything = False,
    units: Units = None,
    out: Table = None,
    mapping: Mapping = None,
    base: Base = None,
    encoding: Encoding = None,
    scheduler: Scheduler = None,
    budget: Budget = None,
) -> None:
    """Rank alternative designs, or plan a fleet's upgrades.

    The recommended design has the best net present value of those that fail no requirement.
    """
    if fleet := _fleet(file, mapping, base, encoding, scheduler, format == "csv" or out or budget is not None):
        from checker.cli.fleet import run

        plan = partial(checker.compare, codes=code, rules=rules, seed=seed, samples=samples, budget=budget)
        run(plan, fleet, format, out, everything, units)
        return

    from checker.report.sections.designs import compared

    installation = checker.load(file)
    result = checker.compare(installation, code, rules=rules, seed=seed, samples=samples)
    if format is TableFormat.json:
        print_json(result.to_dict())
    else:
        show(partial(compared, result, installation), everything, units=units, jurisdiction=installation.jurisdiction)


@app.command()
def report(
    file: Sites,
    out: Annotated[Path, typer.Option("--output", "-o", metavar="OUT", help="The report: .html, .pdf or .docx.")],
    code: Codes = None,
    rules: Rules = None,
    since: Since = None,
    part: Annotated[
        Part | None,
        typer.Option(
            case_sensitive=False,
            help="The submission is for the authority, and the study for the client. By default, both.",
        ),
    ] = None,
    appendix: Annotated[
        bool, typer.Option(help="Whether the study has its appendix of assumptions, working and further options.")
    ] = True,
    units: Units = None,
    paper: Annotated[
        Paper | None, typer.Option(case_sensitive=False, help="By default, Letter with US units and A4 with SI.")
    ] = None,
    seed: Seed = DEFAULT_SEED,
    samples: Samples = DEFAULT_SAMPLES,
    mapping: Mapping = None,
    base: Base = None,
    encoding: Encoding = None,
    scheduler: Scheduler = None,
    budget: Budget = None,
) -> None:
    """Write the submission and the study, as HTML, PDF or Word.

    A project's folder gets a chapter for each installation, and a fleet gets a summary.
    """

    earlier = checker.load(since) if since else None
    write = partial(
        write_report,
        out=out,
        codes=code,
        rules=rules,
        since=earlier,
        part=part,
        appendix=appendix,
        units=units,
        paper=paper,
        seed=seed,
        samples=samples,
    )
    if fleet := _fleet(file, mapping, base, encoding, scheduler, budget is not None or part == "fleet"):
        from checker.cli.fleet import report_on

        report_on(partial(write, budget=budget), fleet, out)
        return
    write(checker.load(file))
    print(printable(f"Wrote {out}"))


app.command()(design)
app.command()(tree)
app.command()(serve)
app.command("map")(map_table)


app.command()(init)


@app.command()
def schema(
    name: Annotated[
        str, typer.Argument(help="installation, pack, check, risk, compare, design or demands.")
    ] = "installation",
) -> None:
    """Print the JSON Schema of a file or a result."""

    from checker.cli.schemas import json_schema

    print_json(json_schema(name))
