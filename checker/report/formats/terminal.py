"""Text for a terminal, with its colours. Users' text stays text: control characters are shown, not obeyed."""

import re
import textwrap
from collections.abc import Iterable, Iterator
from itertools import zip_longest

from rich.cells import cell_len

from checker.report.document import (
    Banner,
    Block,
    Bullets,
    Chart,
    Entry,
    Heading,
    Marked,
    More,
    Paragraph,
    Table,
    is_empty,
    marked,
)

_BOLD, _DIM = "1", "2"
_COLOURS = {"good": "32", "bad": "31", "open": "33", "neutral": _DIM, None: ""}
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")

Span = tuple[str, str]  # text and style


def printable(text: str) -> str:
    """Show control characters as escapes, so that a terminal does not obey them."""
    return _UNPRINTABLE.sub(lambda match: ascii(match[0])[1:-1], re.sub("[\n\t]", " ", text))


def render(blocks: Iterable[Block], width: int) -> str:
    """Render blocks as text of this width, indented under their headings.

    A blank line parts blocks, but for those that belong together.
    """
    lines: list[str] = []
    indent, before = 0, None
    for block in _shown(blocks):
        # A table under the title, where nothing is indented, stands apart.
        follows = isinstance(before, Heading | Banner) and not isinstance(block, Heading if indent else Heading | Table)
        if before and not follows and not isinstance(block, More):
            lines.append("")
        if isinstance(block, Heading):
            indent = 2 if block.level > 1 else 0
        lines += _lines(block, indent, width)
        before = block
    return "".join(f"{line}\n" for line in lines)


def _shown(blocks: Iterable[Block]) -> Iterator[Block]:
    """Drop the empty blocks, and put in place of each chart what a terminal shows instead."""
    for block in blocks:
        if isinstance(block, Chart):
            yield from _shown(block.instead)
        elif not is_empty(block):
            yield block


def _lines(block: Block, indent: int, width: int) -> Iterator[str]:
    """Lay out one block as lines of this width. A picture gives none."""
    margin = " " * indent
    match block:
        case Heading():
            yield from _hanging(block.text, "", width, _BOLD)
        case Paragraph(small=True):
            yield from _hanging(block.text, "", width, _DIM)
        case Paragraph():
            yield from _hanging(block.text, margin, width)
        case More():
            yield from _hanging(f"and {block.count:,} more; --all lists them.", margin, width, _DIM)
        case Bullets():
            yield from (line for item in block.items for line in _hanging(item, "  - ", width))
        case Banner():
            word, style = _span(block.mark)
            yield from _hanging(block.text, f"{word}  ", width, lead_style=style)
        case Entry():
            yield from _entry(block, margin, width)
        case Table(records=True):
            yield from _records(block, margin, width)
        case Table():
            yield from _table(block, indent, width)


def _hanging(text: str, lead: str, width: int, style: str = "", lead_style: str = "") -> Iterator[str]:
    """Wrap text after a `lead`, with its later lines indented as far."""
    for number, line in enumerate(_wrap(text, width - cell_len(lead))):
        yield (" " * cell_len(lead) if number else _styled(lead, lead_style)) + _styled(line, style)


def _entry(entry: Entry, margin: str, width: int) -> Iterator[str]:
    """Lay out an entry: its verdict and title, and below them each labelled line that has text."""
    word, style = _span(entry.mark or Marked(""))
    yield from _hanging(entry.title, f"{margin}{word} " if word else margin, width, _BOLD, style)
    labels = max([8, *(len(label) for label, _ in entry.lines)]) + 2
    for label, text in entry.lines:
        if text:
            yield from _hanging(text, f"{margin}  {label:{labels}}", width, lead_style=_DIM)


def _records(table: Table, margin: str, width: int) -> Iterator[str]:
    """Lay out each row as a name and its value, with its other cells below."""
    for name, value, *rest in (map(marked, row) for row in table.rows):
        case = f" ({name.below})" if name.below else ""
        yield from _hanging(f"{name.text}{case}: {value.text}", margin, width)
        yield from _hanging(": ".join(cell.text for cell in rest), f"{margin}    ", width, _DIM)


def _wrap(text: str, width: int, hyphens: bool = False) -> list[str]:
    """Wrap text to a width, and keep each figure on the same line as its unit."""
    glued = re.sub(r"(?<=\d) (?=(h|min|mm|m2?|L|kVA?|g)\b)", "\0", printable(text))
    return [line.replace("\0", " ") for line in textwrap.wrap(glued, max(width, 1), break_on_hyphens=hyphens)]


def _styled(text: str, style: str) -> str:
    """Put a terminal's escape codes for a style around a text."""
    return f"\x1b[{style}m{text}\x1b[0m" if style and text.strip() else text


def _span(cell: Marked) -> Span:
    """A cell's text with its style. A verdict is in capitals, so that it stands out with no colour."""
    text = cell.text.upper() if cell.tone and cell.bold else cell.text
    return printable(text), ";".join(filter(None, (_BOLD if cell.bold else "", _COLOURS[cell.tone])))


def _table(table: Table, indent: int, width: int) -> Iterator[str]:
    """Lay out a table in columns that fit the width."""
    body = [[_spans(marked(cell)) for cell in row] for row in table.rows]
    texts = [[text for cell in column for text, _ in cell] for column in zip(*body, strict=True)]
    titles = list(table.header or [""] * len(texts))
    if table.header and _across(_natural(titles, texts, 2)) in range(width - indent + 1, width + 1):
        indent = 0  # rather than wrap a cell
    widths = _widths(table, titles, texts, width - indent)
    if _across(widths) > width - indent:
        indent = 0
    rows = [[_fitted(cell, own) for cell, own in zip(row, widths, strict=True)] for row in body]
    for row in (_header(titles, widths), *rows):
        for spans in zip_longest(*row, fillvalue=("", "")):
            yield (" " * indent + _aligned(spans, widths, table)).rstrip()


def _spans(cell: Marked) -> list[Span]:
    """A cell's text, and any small print below it."""
    return [_span(cell), (printable(cell.below), _DIM)] if cell.below else [_span(cell)]


def _fitted(cell: list[Span], width: int) -> list[Span]:
    """Wrap a cell's lines to its column."""
    return [
        (line, style) for text, style in cell for line in ([text] if cell_len(text) <= width else _wrap(text, width))
    ]


def _header(titles: list[str], widths: list[int]) -> list[list[Span]]:
    """The lines of each column's title, padded above so that all end on one line."""
    cells = [[(line, _DIM) for line in _title(title, own)] for title, own in zip(titles, widths, strict=True)]
    depth = max(map(len, cells))
    return [[("", "")] * (depth - len(cell)) + cell for cell in cells]


def _aligned(spans: Iterable[Span], widths: list[int], table: Table) -> str:
    """One line across the columns."""
    cells = []
    for column, (text, style) in enumerate(spans):
        gap = " " * (widths[column] - cell_len(text))
        cells.append(gap + _styled(text, style) if table.right(column) else _styled(text, style) + gap)
    return "  ".join(cells)


def _title(title: str, width: int) -> list[str]:
    """Wrap a column's title. A single word that is too long is cut short."""
    if title.isalpha() and len(title) > width:
        return [f"{title[:3]}."]
    return [line for part in title.split("\n") for line in _wrap(part, width, hyphens=True)]


def _natural(titles: list[str], texts: list[list[str]], lines: int) -> list[int]:
    """The widths at which no cell wraps, and no title takes more than so many lines."""

    def least(title: str) -> int:
        """Find the narrowest width at which a title fits its lines with no word broken."""
        word = max((cell_len(word) for word in re.split(r"\s|(?<=-)", printable(title))), default=0)
        most = max(lines, title.count("\n") + 1)
        return next((own for own in range(word, 60) if len(_title(title, own)) <= most), 60)

    return [max(least(title), *map(cell_len, cells)) for title, cells in zip(titles, texts, strict=True)]


def _across(widths: list[int]) -> int:
    """The width of these columns with the gaps between them."""
    return sum(widths) + 2 * (len(widths) - 1)


def _widths(table: Table, titles: list[str], texts: list[list[str]], room: int) -> list[int]:
    """Narrow the columns until they fit: titles wrap, then text, then titles are cut, and last words break."""
    if _across(widths := _natural(titles, texts, 1)) <= room:
        return widths
    widths, titled = _natural(titles, texts, 2), _natural(titles, [[""]] * len(texts), 9)
    words = [max((cell_len(word) for cell in cells for word in cell.split()), default=0) for cells in texts]

    def least_widths(longest: int, cut: bool) -> list[int]:
        """Give each column's least width: figures stay whole, and so do words of up to `longest` characters."""
        return [
            max(
                max(map(cell_len, texts[at])) if table.right(at) else min(words[at], longest),
                4 if cut and table.right(at) and titles[at].isalpha() else titled[at],
            )
            for at in range(len(texts))
        ]

    roomy = [
        max(min(own, 32), floor) for own, floor in zip(_natural(titles, texts, 3), least_widths(42, False), strict=True)
    ]
    for least in (
        roomy,
        least_widths(42, False),
        least_widths(42, True),
        least_widths(18, True),
        least_widths(8, True),
    ):
        while _across(widths) > room and (slack := [at for at, own in enumerate(widths) if own > least[at]]):
            widths[max(slack, key=lambda at: widths[at])] -= 1
    return widths
