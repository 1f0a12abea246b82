"""The process's standard streams and its interrupt, set up so that no mishap passes for a verdict."""

import errno
import io
import os
import signal
import sys
from typing import Any, TextIO

from checker.errors import InputError, Problem

_READER_GONE = (errno.EPIPE, errno.EINVAL) if os.name == "nt" else (errno.EPIPE,)


class _Stream(io.FileIO):
    """A standard stream that drops all after a failed write. That is an error only if wanted results are lost."""

    holds_results = lost = False

    def write(self, data: Any) -> int:
        """Write bytes, or drop them once a write has failed."""
        try:
            return len(data) if self.lost else super().write(data)
        except OSError as error:
            self.lost = True
            if self.holds_results and error.errno not in _READER_GONE:
                message = f"cannot be written: {(error.strerror or '').lower()}"
                raise InputError(Problem(message, file="standard output")) from None
            return len(data)


def guard_streams() -> None:
    """Replace standard output and error with streams that raise no traceback when they cannot be written."""
    sys.stdout, sys.stderr = _guarded(sys.stdout, holds_results=True), _guarded(sys.stderr, holds_results=False)


def _guarded(stream: TextIO | None, holds_results: bool) -> TextIO:
    """Wrap a standard stream so that a closed pipe, a full disk or an odd character raises no traceback."""
    if stream is None:  # closed by whoever started the process
        return io.TextIOWrapper(io.BufferedWriter(_Stream(os.devnull, "w")), "utf-8", "backslashreplace")
    if not isinstance(stream, io.TextIOWrapper):
        return stream
    stream.reconfigure(errors="backslashreplace")
    if stream.isatty() or stream not in (sys.__stdout__, sys.__stderr__):
        return stream
    raw = _Stream(stream.fileno(), "w", closefd=False)
    raw.holds_results = holds_results
    return io.TextIOWrapper(io.BufferedWriter(raw), stream.encoding, stream.errors, line_buffering=not holds_results)


def watch_for_interrupt() -> None:
    """Make Ctrl+C leave a mark that `was_interrupted` can read, whatever becomes of the exception."""

    def interrupt(*_: object) -> None:
        signal.signal(signal.SIGINT, _again)
        raise KeyboardInterrupt

    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, interrupt)


def was_interrupted() -> bool:
    return signal.getsignal(signal.SIGINT) is _again


def _again(*_: object) -> None:
    """Handle a second Ctrl+C. That it is the handler marks the first."""
    raise KeyboardInterrupt
