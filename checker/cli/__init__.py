"""The command line: parse, call the library, render."""

import sys

from checker.cli.streams import guard_streams, was_interrupted, watch_for_interrupt
from checker.errors import InputError, Problem

_MOST_PROBLEMS = 100
_BAD_INPUT, _INTERRUPTED = 2, 130


def main() -> None:
    """Run the command line. Bad input ends with its faults and status 2, and Ctrl+C with 130, never a traceback."""
    try:
        watch_for_interrupt()
        guard_streams()
        try:
            from checker.cli.commands import app

            app(prog_name="checker")
        finally:
            sys.stdout.flush()  # here, while a full disk can still change the status
    except BaseException as error:
        if was_interrupted():  # a compiled library may have turned the interrupt into an error of its own
            sys.exit(_INTERRUPTED)
        if isinstance(error, OSError):
            error = InputError(
                Problem((error.strerror or str(error)).lower(), file=error.filename and str(error.filename))
            )
        if not isinstance(error, InputError):
            raise
        _print_problems(error)
        sys.exit(_BAD_INPUT)


def _print_problems(error: InputError) -> None:
    """Print the first of an error's problems on standard error, and count the rest."""
    from checker.report.formats.terminal import printable

    for problem in error.problems[:_MOST_PROBLEMS]:
        print(printable(str(problem)), file=sys.stderr)
    if len(error.problems) > _MOST_PROBLEMS:
        print(f"and {len(error.problems) - _MOST_PROBLEMS} more", file=sys.stderr)
