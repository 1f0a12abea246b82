"""Reading a picture, a page of a PDF or a DXF, to trace a plan over. Nothing in a file is run or fetched.

A file is read in a process of its own, so that one which hangs or crashes its reader is only refused.
"""

from __future__ import annotations

import json
import os
import subprocess
import sys
import threading
import time
from base64 import b64encode
from contextlib import closing
from typing import TYPE_CHECKING, Any

from checker.errors import InputError, Problem
from checker.installation.fields.attachments import MAX_ATTACHED
from checker.reading.pictures import decoded, encoded, require_whole

if TYPE_CHECKING:
    from PIL.Image import Image

MAX_BYTES = 20_000_000
MAX_SECONDS = 60  # by the clock, however busy the machine is
WORK_SECONDS, _WORK_PER_MB = 10, 2  # of the processor's time: for any file, and more for each megabyte of it
_OUT_OF_TIME = 3  # the reader's exit status
_KEPT_PIXELS = 4000  # along the longer side
_LARGE_PNG = 4_000_000  # bytes, past which a picture is kept as a JPEG


def read_backdrop(content: bytes, page: int = 1) -> dict[str, Any]:
    """Read a backdrop: its `file` as a data: URI, and a PDF's count of `pages` or what a DXF says of itself."""
    if len(content) > MAX_BYTES:
        raise InputError(Problem(f"is larger than the limit of {MAX_BYTES // 10**6} MB"))
    allowed = WORK_SECONDS + _WORK_PER_MB * (len(content) // 10**6)
    command = [sys.executable, "-P", "-m", "checker.reading.backdrops", str(page), str(allowed)]
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
    try:
        done = subprocess.run(command, input=content, capture_output=True, timeout=MAX_SECONDS, env=environment)
    except subprocess.TimeoutExpired:
        raise _too_slow(MAX_SECONDS) from None
    if done.returncode == _OUT_OF_TIME:
        raise _too_slow(allowed)
    answer: dict[str, Any] = json.loads(done.stdout) if done.returncode == 0 else {"fault": "is damaged; save it again"}
    if "fault" in answer:
        raise InputError(Problem(answer["fault"]))
    return answer


def _too_slow(seconds: int) -> InputError:
    message = f"needs more than the limit of {seconds} s to read; save just the yard, or a picture of it"
    return InputError(Problem(message))


def _end_after(seconds: int) -> None:
    """End this process once it has had so much of the processor's time, even if its reader never returns."""
    while time.process_time() < seconds:
        time.sleep(0.2)
    os._exit(_OUT_OF_TIME)


def backdrop_of(content: bytes, page: int = 1) -> dict[str, Any]:
    """Read a file in this process, by what it holds and not by its name. Raises ValueError with what is wrong."""
    if content.startswith((b"\x89PNG", b"\xff\xd8")):
        image, is_png = decoded(content, _KEPT_PIXELS)
        if is_png:
            require_whole(content)
        return {"file": _picture(image, lossless=is_png)}
    if b"%PDF-" in content[:1024]:
        image, pages = _page_of(content, page)
        return {"file": _picture(image, lossless=True), "pages": pages}
    if content.startswith(b"AC10"):
        raise ValueError("is a DWG; save it as a DXF from your CAD program")
    if b"SECTION" not in content[:65536]:
        raise ValueError("is not a PNG, a JPEG, a PDF or a DXF; save it as one of those")
    from checker.reading.dxf import read_dxf  # with ezdxf

    drawing = read_dxf(content)
    linework = json.dumps(drawing.linework, separators=(",", ":")).encode()
    return {"file": _as_uri("application/json", linework), "unit": drawing.unit, "left_out": drawing.left_out}


def _page_of(content: bytes, page: int) -> tuple[Image, int]:
    """Render one page of a PDF, and count its pages."""
    import pypdfium2

    try:
        with closing(pypdfium2.PdfDocument(content)) as document:
            if not 1 <= page <= len(document):
                raise ValueError(f"has no page {page}; its last is {len(document)}")
            sheet = document[page - 1]
            return sheet.render(scale=_KEPT_PIXELS / max(sheet.get_size())).to_pil().convert("RGB"), len(document)
    except pypdfium2.PdfiumError as error:
        if "password" in str(error).lower():
            raise ValueError("needs a password; save a copy without one") from None
        raise ValueError("is damaged or cut short; save the PDF again") from None


def _picture(image: Image, lossless: bool) -> str:
    """Give a picture as a data: URI. A scan is too large as a PNG, and becomes a JPEG on white."""
    from PIL import Image as Pillow

    if lossless and len(content := encoded(image, lossless=True)) <= _LARGE_PNG:
        return _as_uri("image/png", content)
    paper = Pillow.new("RGB", image.size, "white")
    paper.paste(image, mask=image if image.mode == "RGBA" else None)
    return _as_uri("image/jpeg", encoded(paper, lossless=False))


def _as_uri(media_type: str, content: bytes) -> str:
    """Give a file as a data: URI. Raises ValueError if it is too large to attach."""
    if len(content) > MAX_ATTACHED:
        raise ValueError(f"needs more than the limit of {MAX_ATTACHED // 10**6} MB in the job; save just the yard")
    return f"data:{media_type};base64,{b64encode(content).decode()}"


if __name__ == "__main__":
    threading.Thread(target=_end_after, args=[int(sys.argv[2])], daemon=True).start()
    try:
        json.dump(backdrop_of(sys.stdin.buffer.read(), int(sys.argv[1])), sys.stdout)
    except ValueError as error:
        json.dump({"fault": str(error)}, sys.stdout)
