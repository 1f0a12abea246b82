"""Running a command on a fleet: its progress, its table or its summary, and its bad rows."""

import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import typer

from checker.cli.output import show
from checker.errors import InputError, Problem
from checker.fleet.results import FleetCheck, FleetResult
from checker.fleet.source import Fleet
from checker.fleet.survey.workbook import write_survey
from checker.fleet.writing import WRITERS, write_csv
from checker.report.formats.terminal import printable
from checker.report.sections import fleets
from checker.storage.files import write_whole

_MOST_FAULTS = 100
_SECONDS_BETWEEN = {True: 0.5, False: 10.0}  # reports of progress, on a terminal and in a log


def run(
    work: Callable[[Fleet], Any],
    fleet: Fleet,
    format: str,
    out: Path | None,
    everything: bool,
    units: str | None = None,
    survey: Path | None = None,
) -> Any:
    """Run a command on a fleet and print its result. Exits with 2 if a row is bad.

    With `out` the table goes there, and the summary to the terminal. `survey` is for the workbook of a risk's survey.
    """
    if format not in ("text", *WRITERS):
        raise InputError(Problem(f"{format} is for one installation; for a fleet, use text, csv or json", "format"))
    writer = WRITERS.get(out.suffix.lower()[1:]) if out else None
    if out and not writer:
        raise InputError(
            Problem("a table's name must end with .csv, .xlsx, .parquet, .json or .geojson", file=str(out))
        )
    if survey and (survey.suffix.lower() != ".xlsx" or (out and survey.resolve() == out.resolve())):
        raise InputError(
            Problem("the survey's workbook needs a name of its own that ends with .xlsx", file=str(survey))
        )
    with _progress() as progress:
        result = work(replace(fleet, progress=progress))
        if survey:
            write_whole(survey, partial(write_survey, result), fleet.files().values())
        if out and writer:
            write_whole(out, partial(writer, result), fleet.files().values())
    if format == "text":
        show(partial(fleets.alone, result, out), everything, units=units)
    elif not out:
        (partial(write_csv, marked=False) if format == "csv" else WRITERS[format])(result, sys.stdout.buffer)
    sys.stdout.flush()
    if survey:
        print(printable(f"Wrote {survey}"), file=sys.stderr)
    _conclude(result, everything, columns=format != "text")
    return result


def check_fleet(check: Callable[[Fleet], Any], by_concerns: bool, fleet: Fleet) -> FleetCheck:
    """Check a fleet, and sort its table if that is asked for."""
    result: FleetCheck = check(fleet)
    return result.by_concerns() if by_concerns else result


def report_on(write: Callable[[Fleet], Any], fleet: Fleet, out: Path) -> None:
    """Write a fleet's report, with its progress and its faults."""
    with _progress() as progress:
        check = write(replace(fleet, progress=progress))
    print(printable(f"Wrote {out}"))
    _conclude(check, False, columns=True)


def _conclude(result: FleetResult, everything: bool, columns: bool) -> None:
    """Print the notes and the faults on standard error. Exit with 2 if a row is bad, or 3 if one is left out."""
    if columns and (blocks := fleets.columns(result)):
        show(lambda view: blocks, err=True)
    notes = [*result.notes, *fleets.left_out(result)]
    lines = [*(f"Note: {note}" for note in notes), *fleets.faults(result, None if everything else _MOST_FAULTS)]
    sys.stderr.writelines(f"{printable(line)}\n" for line in lines)
    if result.bad_rows:
        raise typer.Exit(2)
    if result.left_out and getattr(result, "verdict", None) != "fails":
        raise typer.Exit(3)


@contextmanager
def _progress() -> Iterator[Callable[[int, int], None]]:
    """Show progress on standard error, once a run has gone on for a while."""
    live, finished, state = sys.stderr.isatty(), threading.Event(), "Reading"

    def note_progress(done: int, total: int) -> None:
        nonlocal state
        state = f"{done:,} of {total:,} sites" if done < total else f"{total:,} sites done; finishing"

    def tick() -> None:
        """Print the progress at intervals until the run ends, and then clear it from a terminal."""
        seconds = 0.0
        while not finished.wait(_SECONDS_BETWEEN[live]):
            seconds += _SECONDS_BETWEEN[live]
            line = f"{state}, {seconds:.0f} s"
            print(f"\r{line:<50}" if live else f"{line}\n", end="", file=sys.stderr, flush=True)
        if live and seconds:
            print(f"\r{'':<50}\r", end="", file=sys.stderr, flush=True)

    ticker = threading.Thread(target=tick, daemon=True)
    ticker.start()
    try:
        yield note_progress
    finally:
        finished.set()
        ticker.join()
