"""Reading the pictures and the Word template that an installation names. Nothing in them is run or fetched."""

import binascii
import io
import re
import zipfile
from base64 import b64decode

from checker.errors import InputError, quoted
from checker.installation.fields.attachments import MAX_ATTACHED, embedded
from checker.installation.model import Installation
from checker.reading.pictures import decoded, encoded
from checker.report.document import Image
from checker.storage.tree import Place

MAX_UNPACKED, MAX_PARTS = 50_000_000, 1000  # of a template
_KEPT_PIXELS = 3000  # along the longer side: over 300 to the inch on a page


def picture(installation: Installation, name: str, *place: str | int) -> Image:
    """Read an attached picture. It is decoded in full and encoded afresh, so only its pixels reach the report."""
    content = _content(installation, name, place)
    try:
        image, lossless = decoded(content, _KEPT_PIXELS)
    except ValueError as error:
        raise _fault(installation, name, place, str(error)) from None
    return Image(encoded(image, lossless), "png" if lossless else "jpeg", image.width, image.height)


def template(installation: Installation, name: str, paper: str, *place: str | int) -> bytes:
    """Read a firm's Word template, without its text. Its styles, page, header and footer are kept."""
    from checker.report.formats.word_template import emptied

    content = _content(installation, name, place)
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as package:
            parts = package.infolist()
    except (zipfile.BadZipFile, ValueError, NotImplementedError):
        raise _fault(installation, name, place, "is not a Word file, or is damaged; save it as .docx") from None
    if len(parts) > MAX_PARTS or sum(part.file_size for part in parts) > MAX_UNPACKED:
        limit = f"{MAX_UNPACKED // 10**6} MB or {MAX_PARTS:,} parts"
        raise _fault(installation, name, place, f"unpacks to more than the limit of {limit}")
    try:
        return emptied(content, paper)
    except ValueError as error:
        raise _fault(installation, name, place, str(error)) from error


def _content(installation: Installation, name: str, place: Place) -> bytes:
    """Read an attachment, whether it is embedded or a file beside the installation, within the size limit."""
    if (text := embedded(name)) is not None:
        try:
            return b64decode(re.sub(r"\s", "", text), validate=True)
        except (binascii.Error, ValueError):
            raise _fault(installation, name, place, "is not valid base64; attach it again") from None
    path = installation.beside(name, place)
    try:
        if not path.is_file():
            cause = "is not a file" if path.exists() else "was not found; give its path from the installation's folder"
            raise _fault(installation, name, place, cause)
        with path.open("rb") as file:
            content = file.read(MAX_ATTACHED + 1)
    except OSError as error:
        raise _fault(installation, name, place, f"cannot be read: {(error.strerror or '').lower()}") from error
    if len(content) > MAX_ATTACHED:
        raise _fault(installation, name, place, f"is larger than the limit of {MAX_ATTACHED // 10**6} MB")
    return content


def _fault(installation: Installation, name: str, place: Place, message: str) -> InputError:
    """Make the input error for an attachment, naming its file and its place in the installation."""
    return InputError(
        installation.problem(place, f"{quoted(name) if embedded(name) is None else 'the file'} {message}")
    )
