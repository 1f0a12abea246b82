"""`checker rules`: the packs themselves."""

from pathlib import Path
from typing import Annotated

import typer

import checker
from checker.cli import output
from checker.cli.arguments import Codes, Format, Output, Rules, UnitSystem
from checker.compliance.findings.demands import demands_of
from checker.compliance.packs.blank import blank_pack
from checker.compliance.packs.description import describe_pack
from checker.compliance.packs.examples import examples_of, failures
from checker.compliance.packs.library import open_library
from checker.compliance.packs.pack import Pack
from checker.errors import InputError, Problem
from checker.phrase import counted
from checker.report.formats.terminal import printable
from checker.report.sections.demands import alone, in_general
from checker.report.sections.packs import in_full, listing
from checker.storage.files import write_new

app = typer.Typer(
    no_args_is_help=True, rich_markup_mode=None, help="List, read and compare the codes, or test your own rule packs."
)

Targets = Annotated[
    list[str] | None,
    typer.Argument(metavar="[PACK]...", help="Ids, files or folders. Without any: your own packs, or else all."),
]


@app.command("list")
def list_packs(rules: Rules = None, format: Output = Format.text) -> None:
    """List every pack, with its edition, status and scope."""

    library = open_library(rules)
    packs = [describe_pack(library.pack(code)) for code in library.files]
    if format is Format.json:
        keys = ("code", "title", "scope", "superseded", "extends", "short_title", "in_force")
        output.print_json({"format": 1, "packs": [{key: getattr(pack, key) for key in keys} for pack in packs]})
    else:
        output.show(lambda view: listing(packs))


@app.command()
def show(
    code: Annotated[
        str, typer.Argument(metavar="ID", help="A code as `rules list` names it, with or without its edition.")
    ],
    rules: Rules = None,
    format: Output = Format.text,
) -> None:
    """Show each rule of a pack in words, with its source."""

    pack = describe_pack(open_library(rules).pack(code))
    if format is Format.json:
        output.print_json(pack.to_dict())
    else:
        output.show(lambda view: in_full(pack))


@app.command()
def compare(
    names: Annotated[
        list[str] | None, typer.Argument(metavar="[FILE] [CODE]...", help="An installation, codes, or both.")
    ] = None,
    code: Codes = None,
    rules: Rules = None,
    format: Output = Format.text,
) -> None:
    """Set codes side by side.

    With a file, it shows what each code demands of that installation. Without one: checker rules compare NEC NCC
    """

    names, library = list(names or ()), open_library(rules)
    is_file = names and (Path(names[0]).is_file() or Path(names[0]).suffix.lower() in (".yaml", ".yml", ".json"))
    installation = checker.load(Path(names.pop(0)) if is_file else {"format": 2, "id": "Any installation"})
    if not (packs := library.packs_for(installation, [*names, *(code or ())])):
        raise InputError(installation.problem(("codes",), "names no code to compare; list some, or use --code"))
    demands = demands_of(installation, packs)
    if format is Format.json:
        output.print_json(demands.to_dict())
    else:
        output.show(lambda view: (alone if is_file else in_general)(demands, view))


@app.command()
def table(
    title: Annotated[str, typer.Argument(metavar="TITLE", help="The standard that you own, with its edition.")],
    out: Annotated[Path, typer.Option("--output", "-o", metavar="PACK.yaml", help="The pack to create.")],
    units: Annotated[
        UnitSystem | None, typer.Option(case_sensitive=False, help="The table's units. By default, SI.")
    ] = None,
) -> None:
    """Write a blank table of outdoor distances.

    Type in the figures of a standard that you own, and it becomes a code that you can check.
    """

    id, text = blank_pack(title, out, units == "us")
    write_new(out, text)
    print(printable(f"Wrote {out}. Type in your figures, then run: checker check FILE --rules {out} --code {id}"))


@app.command()
def lint(targets: Targets = None, rules: Rules = None) -> None:
    """Check packs for faults.

    It looks at their keys, units, facts, unused terms, cycles, citations and examples, and names
    each fact that can excuse from a rule while nothing says what could belie it.
    """
    from checker.compliance.packs.lint import advice
    from checker.compliance.packs.lint import lint as lint_pack

    packs, problems = _chosen(targets, rules)
    for remark in (remark for pack in packs for remark in advice(pack)):
        print(printable(f"Advice: {remark}"))
    if problems := problems + [problem for pack in packs for problem in lint_pack(pack)]:
        raise InputError(*problems)
    print(f"No faults in {counted(len(packs), 'pack')}.")


@app.command()
def test(targets: Targets = None, rules: Rules = None) -> None:
    """Run the examples in packs."""

    packs, problems = _chosen(targets, rules)
    for pack in packs:
        try:
            examples = examples_of(pack)
        except InputError as error:
            problems += error.problems
            continue
        wrong = list(failures(pack, examples))
        problems += wrong if examples else [pack.text.document.problem(("rules",), "has no examples to run")]
        print(f"{pack.code}: {counted(len(examples), 'example')}, {len(wrong) or 'none'} wrong")
    if problems:
        raise InputError(*problems)


def _chosen(targets: list[str] | None, folders: list[Path] | None) -> tuple[list[Pack], list[Problem]]:
    """The packs that load, and the faults of those that do not."""

    shipped = open_library().ids()
    paths = [Path(t) for t in targets or () if t not in shipped and (Path(t).exists() or Path(t).suffix or "/" in t)]
    library = open_library([*(folders or ()), *paths], examples=True)
    names = [target for target in targets or () if Path(target) not in paths]
    packs, problems = [], list[Problem]()
    for name in [*names, *(library.own if paths or not names else ())] or library.files:
        try:
            packs.append(library.pack(name))
        except InputError as error:
            problems += error.problems
    return packs, problems
