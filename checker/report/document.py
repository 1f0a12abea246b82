"""The blocks that every result is worded in. A text may be a phrase, which `View.blocks` words for its reader."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import count
from typing import TYPE_CHECKING, Literal, NamedTuple, ParamSpec

if TYPE_CHECKING:
    from matplotlib.figure import Figure

Tone = Literal["good", "bad", "open", "neutral"]
_Inputs = ParamSpec("_Inputs")


@dataclass(frozen=True)
class Marked:
    """Text in bold, on a tone if it is a verdict, with small print below. The words alone must carry the meaning."""

    text: str
    tone: Tone | None = None
    below: str = ""
    bold: bool = True


Cell = str | Marked


@dataclass(frozen=True, eq=False)
class Heading:
    """A heading. Level 0 is a part of a report, 1 a section, 2 a code or a hazard, and 3 or 4 a piece of one."""

    level: int
    text: str
    new_page: bool = False


@dataclass(frozen=True, eq=False)
class Paragraph:
    text: str
    small: bool = False


@dataclass(frozen=True, eq=False)
class Bullets:
    items: Sequence[str]


@dataclass(frozen=True, eq=False)
class Banner:
    """A verdict, and the sentence that goes with it."""

    mark: Marked
    text: str


@dataclass(frozen=True, eq=False)
class Entry:
    """One item with labelled lines, such as a finding. A line with no text is left out."""

    title: str
    lines: Sequence[tuple[str, str | None]]
    mark: Marked | None = None


@dataclass(frozen=True, eq=False)
class Table:
    """A table. `align` has `<` or `>` for each column, and `widths` are their shares of a page, if given.

    A table of `records` is too wordy for a terminal's columns, so there each row is a name and its value, with the
    other cells below. On a page, a `form` has room to write in, and a `banner` is as large as the text around it.
    """

    header: Sequence[str] | None
    rows: Sequence[Sequence[Cell]]
    widths: Sequence[float] = ()
    align: str = ""
    records: bool = False
    look: Literal["", "form", "banner"] = ""

    def right(self, column: int) -> bool:
        """Whether a column is aligned to the right."""
        return self.align[column : column + 1] == ">"

    def trimmed(self) -> "Table":
        """Drop the columns that hold nothing."""
        kept = [at for at, cells in enumerate(zip(*self.rows, strict=True)) if set(cells) - {"", "-"}]
        header, widths = (
            self.header and [self.header[at] for at in kept],
            self.widths and [self.widths[at] for at in kept],
        )
        rows, align = [[row[at] for at in kept] for row in self.rows], "".join("<>"[self.right(at)] for at in kept)
        return Table(header, rows, widths, align)


@dataclass(frozen=True, eq=False)
class More:
    """How many were left out of the list above."""

    count: int


class Drawn(NamedTuple):
    """A drawn chart. Its caption says what it shows, and serves a reader who cannot see it."""

    figure: "Figure"
    caption: str


@dataclass(frozen=True, eq=False)
class Chart:
    """A chart that is drawn only by a renderer that shows pictures. Any other shows the blocks `instead`."""

    draw: Callable[[], Drawn]
    instead: Sequence["Block"] = ()

    def otherwise(self, *blocks: "Block") -> "Chart":
        """Give the blocks that a terminal shows in place of this chart."""
        return replace(self, instead=blocks)


class Image(NamedTuple):
    """A user's picture, encoded afresh. Its size is in pixels."""

    content: bytes
    format: Literal["png", "jpeg"]
    width: int
    height: int

    def fitted(self, width: float, height: float) -> float:
        """The width in millimetres at which it fits such a box, at no less than 72 pixels to the inch."""
        return min(width, height * self.width / self.height, self.width * 25.4 / 72)


@dataclass(frozen=True, eq=False)
class Picture:
    image: Image
    caption: str


def chart(draw: Callable[_Inputs, Drawn]) -> Callable[_Inputs, Chart]:
    """Turn a function that draws into one that gives a block, to be drawn later or never."""
    return lambda *inputs, **named: Chart(partial(draw, *inputs, **named))


Block = Heading | Paragraph | Bullets | Banner | Entry | Table | More | Chart | Picture
Printed = Heading | Paragraph | Bullets | Table | Drawn | Picture  # what `laid_out` reduces them to


@dataclass(frozen=True, eq=False)
class Report:
    """A whole report. The `front` shares the first page with the cover, and the `history` comes before the contents."""

    title: str
    subtitle: str
    cover: Sequence[tuple[str, str]]
    footer: str
    blocks: Sequence[Block]
    front: Sequence[Block] = ()
    history: Sequence[Block] = ()
    firm: str = ""
    author: str = ""
    logo: Image | None = None
    template: bytes | None = None  # a Word file
    has_contents: bool = True


LOGO, PICTURE = (55, 18), (170, 200)  # the most room that each takes, in millimetres
TONE_COLOURS = {  # text, background
    "good": ("1D6B43", "E3F3EA"),
    "bad": ("B3261E", "FBE6E4"),
    "open": ("7A4E00", "FDF1D8"),
    "neutral": ("4A5461", "EEF1F4"),
}
_UNPRINTABLE = "[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"


def visible(text: str) -> str:
    """Replace the characters that no format can hold, or that reorder text."""
    return re.sub(_UNPRINTABLE, "\ufffd", text)


def marked(cell: Cell) -> Marked:
    """Give any cell as a `Marked` one."""
    return Marked(cell, bold=False) if isinstance(cell, str) else cell


def is_empty(block: Block) -> bool:
    """Whether a block is a list or a table with nothing in it, or counts nothing left out."""
    match block:
        case Bullets(items=[]) | More(count=0) | Table(rows=[]):
            return True
    return False


def section(level: int, heading: str, *blocks: Block) -> list[Block]:
    """Put blocks under a heading, or give nothing if they hold nothing."""
    return [] if all(map(is_empty, blocks)) else [Heading(level, heading), *blocks]


def bulleted(heading: str, lines: Iterable[str]) -> list[Block]:
    """A section that is one list, or nothing if there are no lines."""
    return section(2, heading, Bullets(list(lines)))


def reworded(block: Block, words: Callable[[str], str]) -> Block:
    """Pass every text of a block through `words`, in reading order. A chart's caption passes when it is drawn."""

    def reworded_mark(old: Marked) -> Marked:
        return replace(old, text=words(old.text), below=words(old.below))

    def reworded_cell(old: Cell) -> Cell:
        return words(old) if isinstance(old, str) else reworded_mark(old)

    match block:
        case Heading() | Paragraph():
            return replace(block, text=words(block.text))
        case Banner():
            return Banner(reworded_mark(block.mark), words(block.text))
        case Bullets():
            return Bullets(list(map(words, block.items)))
        case Entry():
            lines = ((words(label), text and words(text)) for label, text in block.lines)
            return Entry(words(block.title), list(lines), block.mark and reworded_mark(block.mark))
        case Table():
            header = block.header and list(map(words, block.header))
            return replace(block, header=header, rows=[list(map(reworded_cell, row)) for row in block.rows])
        case Chart(draw=draw):
            instead = [reworded(each, words) for each in block.instead]
            return Chart(lambda: (drawn := draw())._replace(caption=words(drawn.caption)), instead)
    return block


def laid_out(blocks: Iterable[Block]) -> Iterator[Printed]:
    """Prepare blocks for pages: number the figures, draw the charts, and give every table its widths."""
    figures = count(1)
    for block in (block for block in blocks if not is_empty(block)):
        match block:
            case Picture():
                yield Picture(block.image, f"Figure {next(figures)}. {block.caption}")
            case Chart():
                figure, caption = block.draw()
                yield Drawn(figure, f"Figure {next(figures)}. {caption}")
            case Banner():
                yield Table(
                    None, [[block.mark, block.text]], (1, 4.5 if len(block.mark.text) < 12 else 3.2), look="banner"
                )
            case Entry():
                lines = ([label, text] for label, text in block.lines if text)
                yield Table(None, [[block.mark or "", Marked(block.title)], *lines], (1, 4.5))
            case More():
                yield Paragraph(f"And {block.count:,} more.", small=True)
            case Table() if not block.widths:
                columns = zip(block.header or [""] * len(block.rows[0]), *block.rows, strict=True)
                yield replace(block, widths=[_column_share(*(marked(cell).text for cell in own)) for own in columns])
            case _:
                yield block


def _column_share(title: str, *cells: str) -> float:
    """A column's share of the page: room for its longest word, and more for long text, which can wrap."""
    word = max(map(len, " ".join((title, *cells)).split()), default=0)
    return 3 + max(min(word, 24), min(max(map(len, cells)), 90) * 0.6)
