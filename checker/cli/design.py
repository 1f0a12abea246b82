"""The `design` command."""

from functools import partial
from pathlib import Path
from typing import Annotated

import typer

import checker
from checker.cli.arguments import Codes, Everything, Format, Output, Rules, Samples, Seed, Units
from checker.cli.output import print_json, show
from checker.options.design.writing import write_installation
from checker.probability import DEFAULT_SAMPLES, DEFAULT_SEED
from checker.report.formats.terminal import printable


def design(
    file: Annotated[Path, typer.Argument(metavar="BRIEF", help="An installation that gives what is known so far.")],
    out: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="OUT.yaml", help="Write the design as an installation.")
    ] = None,
    option: Annotated[
        str | None, typer.Option(metavar="NAME", help="The design to show and write. By default, the recommended one.")
    ] = None,
    code: Codes = None,
    rules: Rules = None,
    format: Output = Format.text,
    seed: Seed = DEFAULT_SEED,
    samples: Samples = DEFAULT_SAMPLES,
    everything: Everything = False,
    units: Units = None,
) -> None:
    """Find what must be built: whole designs that comply, each with its price."""
    from checker.report.sections.designs import alone as designs_text  # with the risk models

    brief = checker.load(file)
    result = checker.design(brief, code, rules=rules, seed=seed, samples=samples)
    if out or option is not None:
        chosen = result.installation(option)
        if out:
            write_installation(chosen, out)
    if format is Format.json:
        print_json(result.to_dict())
    else:
        show(partial(designs_text, result, option), everything, units=units, jurisdiction=brief.jurisdiction)
    if out:
        typer.echo(printable(f"Wrote {out}"), err=True)
