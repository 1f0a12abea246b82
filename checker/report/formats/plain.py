"""A report as plain data, for the renderers that fill in a template."""

from base64 import b64encode
from collections.abc import Iterable
from typing import Any

from checker.report.document import (
    LOGO,
    PICTURE,
    TONE_COLOURS,
    Block,
    Bullets,
    Drawn,
    Heading,
    Image,
    Picture,
    Printed,
    Report,
    Table,
    is_empty,
    laid_out,
    marked,
    visible,
)
from checker.report.drawings.style import as_svg


def plain_report(report: Report) -> dict[str, Any]:
    """Turn a report into the dicts, lists and strings that the HTML and PDF templates read."""
    blocks = plain_blocks([*report.front, *report.blocks])  # together, so that the figures are numbered through
    front = blocks[: sum(not is_empty(block) for block in report.front)]
    return {
        **{key: visible(getattr(report, key)) for key in ("title", "subtitle", "footer", "firm", "author")},
        "cover": [[visible(label), visible(value)] for label, value in report.cover],
        "has_contents": report.has_contents,
        "tones": TONE_COLOURS,
        "logo": report.logo and _plain_image(report.logo, LOGO),
        "front": front,
        "history": plain_blocks(report.history),
        "blocks": blocks[len(front) :],
    }


def plain_blocks(blocks: Iterable[Block]) -> list[dict[str, Any]]:
    """Lay out blocks for pages, and give each as a dict that names its kind."""
    return [{"kind": type(block).__name__.lower()} | _plain_block(block) for block in laid_out(blocks)]


def _plain_image(image: Image, box: tuple[float, float]) -> dict[str, Any]:
    """Give a picture as base64, with the width in millimetres at which it fits the box."""
    return {"base64": b64encode(image.content).decode(), "format": image.format, "mm": round(image.fitted(*box), 2)}


def _plain_block(block: Printed) -> dict[str, Any]:
    """Give one block's content as a dict, with a chart as SVG and a table's widths as shares of the page."""
    match block:
        case Heading():
            return {"level": block.level, "text": visible(block.text), "new_page": block.new_page}
        case Bullets():
            return {"bullets": list(map(visible, block.items))}
        case Drawn():
            return {"svg": as_svg(block.figure).decode(), "caption": visible(block.caption)}
        case Picture():
            return _plain_image(block.image, PICTURE) | {"caption": visible(block.caption)}
        case Table():
            cells = (map(marked, row) for row in block.rows)
            return {
                "look": block.look,
                "header": list(map(visible, block.header or ())),
                "widths": [width / sum(block.widths) for width in block.widths],
                "right": [block.right(column) for column in range(len(block.widths))],
                "rows": [
                    [{"text": visible(c.text), "below": visible(c.below), "tone": c.tone, "bold": c.bold} for c in row]
                    for row in cells
                ],
            }
    return {"text": visible(block.text), "small": block.small}
