"""Reading text however it was saved, and writing it so that nothing is lost."""

import codecs
import os
import re
import stat
import sys
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path
from typing import IO

from checker.errors import InputError, Problem

MAX_BYTES = 2_000_000
MAX_WITH_ATTACHMENTS = 30_000_000  # with the files that it holds as data: URIs

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# In a file that is not UTF-8: comment lines, the marks that Windows' alphabetic code pages share (quotes, dashes, the
# no-break space and the degree sign), and a power after a unit. Any other byte could be one of several letters.
_SAME_IN_ANY_CODE_PAGE = rb"(?m)^[ \t]*#[^\r\n]*|[\x91-\x94\x96\x97\xa0\xb0]|(?:(?<=m)|(?<=ft)|(?<=in))[\xb2\xb3]"
_BASE64 = rb";base64,[A-Za-z0-9+/=]{100,}+"
_DECLARED = rb"""<\?xml\s[^>]{0,80}?encoding\s*=\s*["'](?!(?i:utf|raw|unicode))([\w.-]{1,40})["']"""


def shipped(name: str) -> Path:
    """A folder of data that a wheel holds inside the package, and a checkout beside it."""
    package = Path(__file__).parent.parent
    return package / name if (package / name).is_dir() else package.parent / name


def read_text(path: Path) -> str:
    """The file's text, from Unicode, the encoding that XML declares, or a Windows code page that is unambiguous."""
    try:
        with path.open("rb") as file:
            raw = file.read(MAX_WITH_ATTACHMENTS + 1)
    except OSError as error:
        cause = "it is a folder" if path.is_dir() else (error.strerror or "").lower()
        raise InputError(Problem(f"cannot be read: {cause}", file=str(path))) from error
    return decode(raw, str(path))


def too_large(raw: bytes) -> str | None:
    """What is wrong with a document of this size, if anything."""
    if len(raw) <= MAX_BYTES or (len(raw) <= MAX_WITH_ATTACHMENTS and len(re.sub(_BASE64, b"", raw)) <= MAX_BYTES):
        return None
    return (
        f"is larger than the limit of {MAX_BYTES // 10**6} MB, or {MAX_WITH_ATTACHMENTS // 10**6} MB with attachments"
    )


def decode(raw: bytes, file: str | None = None) -> str:
    """Decode a file's bytes as text with plain line ends. Refuse one that is too large, or whose encoding is unsure."""
    if fault := too_large(raw):
        raise InputError(Problem(fault, file=file))
    try:
        text = raw.decode(marked_encoding(raw))
    except UnicodeDecodeError as error:
        if declared := re.match(_DECLARED, raw):
            with suppress(LookupError, UnicodeError):
                return _plain_lines(raw.decode(declared[1].decode()))
        if marked_encoding(raw) != "utf-8" or not re.sub(_SAME_IN_ANY_CODE_PAGE, b"", raw).isascii():
            message = (
                f"byte 0x{error.object[error.start]:02X} is not UTF-8, and which code page the file is in cannot be "
                "told; save it as UTF-8 text"
            )
            raise InputError(Problem(message, "", file, raw.count(b"\n", 0, error.start) + 1)) from error
        text = raw.decode("cp1252", "replace")
    return _plain_lines(text)


def _plain_lines(text: str) -> str:
    """Drop a byte order mark and an end-of-file mark, and end every line with a line feed alone."""
    return text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def marked_encoding(raw: bytes) -> str:
    """Tell a file's encoding from its byte order mark, or from a zero in its first two bytes; else it is UTF-8."""
    for mark, encoding in _MARKS:
        if raw.startswith(mark):
            return encoding
    return {0: "utf-16-be", 1: "utf-16-le"}.get(raw[:2].find(0), "utf-8")


def write_new(path: Path, content: str | bytes) -> None:
    """Write a file that does not exist yet; it appears whole or not at all."""
    if os.path.lexists(path):
        raise InputError(Problem("already exists, and is left as it is; choose another name", file=str(path)))
    write_whole(path, content.encode() if isinstance(content, str) else content)


def write_whole(path: Path, content: bytes | Callable[[IO[bytes]], None], inputs: Iterable[Path] = ()) -> None:
    """Replace a file in one step, so that a failed write leaves the earlier one intact. An input is never replaced.

    The file keeps its permissions, and a link to it stays a link.
    """
    fill = content if callable(content) else lambda file: file.write(content)
    try:
        if path.exists() and any(source.exists() and path.samefile(source) for source in inputs):
            raise InputError(Problem("is one of the inputs, and is left as it is; choose another name", file=str(path)))
        if path.exists() and not path.is_file():  # a pipe or a device takes the bytes, and cannot be replaced
            with path.open("wb") as file:
                fill(file)
        else:
            _replace(Path(os.path.realpath(path)), fill)
    except OSError as error:
        message = f"cannot be written: {(error.strerror or str(error)).lower()}"
        raise InputError(Problem(message, file=str(path))) from error


def _replace(path: Path, fill: Callable[[IO[bytes]], object]) -> None:
    """Write a temporary file beside `path`, and put it in that one's place once it is safely on disk."""
    draft = path.parent / f".{os.urandom(8).hex()}.tmp"
    try:
        with draft.open("xb") as file:
            if path.exists():  # before any content, which may be private
                _copy_permissions(path, draft)
            fill(file)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def _copy_permissions(source: Path, target: Path) -> None:
    """Give `target` the owner, group and mode of `source`, as far as this user and this file system allow.

    On Windows a file takes its folder's.
    """
    if sys.platform != "win32":
        earlier = source.stat()
        for owner, group in ((-1, earlier.st_gid), (earlier.st_uid, -1)):
            with suppress(OSError):
                os.chown(target, owner, group)
        with suppress(OSError):
            target.chmod(stat.S_IMODE(earlier.st_mode))
