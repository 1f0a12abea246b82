"""Word, with real heading styles, tables and a contents page, so that a firm can go on with it."""

import io
import re
from collections.abc import Iterable, Sequence
from datetime import UTC, datetime
from typing import Any

from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT, WD_TAB_LEADER
from docx.oxml import parse_xml
from docx.shared import Mm, Pt, RGBColor

from checker.report.document import (
    LOGO,
    PICTURE,
    TONE_COLOURS,
    Bullets,
    Cell,
    Drawn,
    Heading,
    Marked,
    Paragraph,
    Picture,
    Printed,
    Report,
    Table,
    is_empty,
    laid_out,
    marked,
    visible,
)
from checker.report.drawings.style import as_png
from checker.report.formats.word_template import element, number_drawings, opened

_GREY = RGBColor.from_string("505A67")
_WHOLE = 1200  # characters: a row or a short table with fewer is not split between pages
_ONLY_IN_WORD = (
    '<mc:AlternateContent xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006" '
    'xmlns:w15="http://schemas.microsoft.com/office/word/2012/wordml">'
    '<mc:Choice Requires="w15"/><mc:Fallback/></mc:AlternateContent>'
)
_AFTER_UPDATE_FIELDS = "w:hdrShapeDefaults w:footnotePr w:endnotePr w:compat w:docVars w:rsids m:mathPr w:themeFontLang"


def render(report: Report, paper: str) -> bytes:
    """Write a report as the bytes of a Word file: cover, front page, history, contents and body."""
    document = opened(report.template, paper)
    properties, writer = document.core_properties, _Writer(document)
    properties.title, properties.author = visible(report.title)[:255], visible(report.author)[:255]
    properties.comments = properties.last_modified_by = ""
    properties.created = properties.modified = datetime.now(UTC)
    writer.cover(report)
    blocks, front = list(laid_out([*report.front, *report.blocks])), sum(not is_empty(block) for block in report.front)
    for block in blocks[:front]:
        writer.add(block)
    writer.new_page = True
    for block in laid_out(report.history):
        writer.add(block)
    if report.has_contents:
        writer.contents(blocks[front:])
        writer.new_page = True
    for number, block in enumerate(blocks[front:]):
        later = blocks[front + number + 1 :][:2]
        signed = any(isinstance(each, Table) and each.look == "form" for each in later)
        opens = isinstance(block, Paragraph) and len(block.text) < 600 and any(isinstance(e, Table) for e in later[:1])
        writer.add(block, f"_Toc{number + 1:06}", signed or opens)
    number_drawings(document)
    content = io.BytesIO()
    document.save(content)
    return content.getvalue()


class _Writer:
    def __init__(self, document: Any) -> None:
        self.document, self.section, self.new_page = document, document.sections[0], False
        self.width = max((self.section.page_width - self.section.left_margin - self.section.right_margin) / Mm(1), 50)
        self.styles = {style.name.lower(): style for style in document.styles if style.name}  # a look-up is slow

    def paragraph(self, text: str, style: str) -> Any:
        """Add a paragraph in the named style, on a new page if one is due."""
        paragraph = self.document.add_paragraph(visible(text))
        paragraph._p.style = self.styles[style].style_id
        if self.new_page:
            paragraph.paragraph_format.page_break_before, self.new_page = True, False
        return paragraph

    def cover(self, report: Report) -> None:
        """Write the cover and the footer. A template's footer stays, and ours joins it unless it numbers the pages."""
        parts = [each for each in (self.section.header, self.section.footer) if not each.is_linked_to_previous]
        if not any(re.search(rb"\bPAGE\b", each.part.blob) for each in parts):
            footer = self.section.footer.add_paragraph()
            footer._p.style = self.styles["footer"].style_id
            footer.add_run(f"{visible(report.footer)}  |  Page ")
            _field(footer, "PAGE")
        if report.logo:
            self.picture(report.logo.content, report.logo.fitted(*LOGO), "Logo").alignment = WD_ALIGN_PARAGRAPH.RIGHT
        if report.firm:
            self.paragraph("", "normal").add_run(visible(report.firm)).bold = True
        self.paragraph(report.subtitle, "subtitle")
        self.paragraph(report.title, "title")
        cells = [cell for label, value in report.cover for cell in (label, Marked(value))]
        if cells:
            rows = [[*cells[at : at + 4], "", ""][:4] for at in range(0, len(cells), 4)]
            self.table(Table(None, rows, (13, 37, 13, 37)))

    def contents(self, blocks: Sequence[Printed]) -> None:
        """Write the contents as a field. The word processor fills in the pages when it opens the file."""
        self.paragraph("Contents", "toc heading")
        entries = [(at, block) for at, block in enumerate(blocks) if isinstance(block, Heading) and block.level < 3]
        for at, heading in entries:
            line = self.paragraph("", "toc 2" if heading.level == 2 else "toc 1")
            line.paragraph_format.tab_stops.add_tab_stop(Mm(self.width), WD_TAB_ALIGNMENT.RIGHT, WD_TAB_LEADER.DOTS)
            if at == entries[0][0]:
                _begin(line, r'TOC \o "1-2" \h \z \u')
                _for_word(line._p.r_lst)
            link = element("hyperlink", anchor=f"_Toc{at + 1:06}")
            line.add_run(f"{visible(heading.text)}\t")
            _field(line, rf"PAGEREF _Toc{at + 1:06} \h")
            link.extend(
                line._p.r_lst[3:] if at == entries[0][0] else line._p.r_lst
            )  # not the runs that begin the field
            line._p.append(link)
            if at == entries[-1][0]:
                _mark(line, "end")
                _for_word(line._p.r_lst[-1:])
        settings = self.document.settings.element
        if not settings.xpath("w:updateFields"):
            settings.insert_element_before(element("updateFields", val="true"), *_AFTER_UPDATE_FIELDS.split())

    def add(self, block: Printed, bookmark: str = "", with_next: bool = False) -> None:
        """Write one block. A heading takes the `bookmark`, and text or a table may be kept `with_next` on its page."""
        match block:
            case Heading():
                self.heading(block, bookmark)
            case Paragraph():
                self.paragraph(block.text, "note" if block.small else "normal").paragraph_format.keep_with_next = (
                    with_next or None
                )
            case Bullets():
                bullet = "" if self.styles["list bullet"].element.xpath(".//w:numPr") else "• "
                for item in block.items:
                    self.paragraph(bullet + item, "list bullet").paragraph_format.keep_with_next = with_next or None
            case Drawn():
                self.picture(as_png(block.figure), self.width, block.caption)
                self.paragraph(block.caption, "caption")
            case Picture():
                self.picture(block.image.content, block.image.fitted(self.width, PICTURE[1]), block.caption)
                self.paragraph(block.caption, "caption")
            case Table():
                self.table(block, with_next)

    def heading(self, block: Heading, bookmark: str) -> None:
        """Write a heading. It has its number already, so any that the template's style would add is turned off."""
        self.new_page |= block.new_page
        style = f"heading {block.level}" if block.level else "part heading"
        paragraph = self.paragraph(block.text, style)._p
        if self.styles[style].element.xpath(".//w:numPr"):
            paragraph.get_or_add_pPr().get_or_add_numPr().get_or_add_numId().val = 0
        if bookmark and block.level < 3:
            paragraph.insert(1, element("bookmarkStart", id=str(int(bookmark[4:])), name=bookmark))
            paragraph.append(element("bookmarkEnd", id=str(int(bookmark[4:]))))

    def picture(self, content: bytes, width: float, description: str) -> Any:
        """Add a centred picture, `width` millimetres wide, with a description for a reader who cannot see it."""
        paragraph = self.paragraph("", "normal")
        inline = paragraph.add_run().add_picture(io.BytesIO(content), width=Mm(width))._inline
        inline.docPr.set("descr", visible(description))
        inline.attrib.update({"distL": "0", "distR": "0"})  # else LibreOffice pushes it over the margin
        paragraph.alignment, paragraph.paragraph_format.keep_with_next = WD_ALIGN_PARAGRAPH.CENTER, True
        return paragraph

    def table(self, block: Table, leads: bool = False) -> None:
        """Write a table. A short one stays on one page, and if it `leads` to a form its last row stays with that."""
        table = self.document.add_table(0, len(block.widths))
        table.autofit = False
        borders = element("tblBorders")
        sides = ("top", "left", "bottom", "right", "insideH", "insideV") if block.look else ("bottom", "insideH")
        borders.extend(element(side, val="single", sz="4", color="D5DBE2") for side in sides)
        table._tbl.tblPr.insert_element_before(borders, "w:tblLayout", "w:tblLook")
        for column, share in zip(table.columns, block.widths, strict=True):
            column.width = Mm(self.width * share / sum(block.widths))
        header = [[Marked(title, "neutral") for title in block.header]] if block.header else []
        short = len(block.rows) <= 8 and _character_count(cell for cells in block.rows for cell in cells) < _WHOLE
        for number, cells in enumerate([*header, *block.rows]):
            row, titles = table.add_row(), bool(header and not number)
            if _character_count(cells) < _WHOLE:
                row._tr.get_or_add_trPr().append(element("cantSplit"))
            if titles:
                row._tr.get_or_add_trPr().append(element("tblHeader"))
            elif block.look == "form":
                row.height = Pt(32)
            last = number == len(header) + len(block.rows) - 1
            with_next = leads if last else titles or short
            for column, (cell, content) in enumerate(zip(row.cells, map(marked, cells), strict=True)):
                self.cell(cell, content, block.right(column), block.look == "banner", with_next)
        gap = self.paragraph("", "cell").paragraph_format
        gap.line_spacing, gap.space_before, gap.space_after = Pt(6), 0, 0
        gap.keep_with_next = leads or None

    def cell(self, cell: Any, content: Marked, right: bool, large: bool, with_next: bool) -> None:
        """Fill one cell of a table with its text, its tone's colours and any small print."""
        paragraph = cell.paragraphs[0]
        paragraph._p.style = self.styles["cell"].style_id
        if right:
            paragraph.alignment = WD_ALIGN_PARAGRAPH.RIGHT
        if with_next or large:
            paragraph.paragraph_format.keep_with_next = True
        run = paragraph.add_run(visible(content.text))
        if content.bold:
            run.bold = True
        if large:
            run.font.size = Pt(10.5)
        if content.tone:
            run.font.color.rgb = RGBColor.from_string(TONE_COLOURS[content.tone][0])
            cell._tc.get_or_add_tcPr().append(element("shd", val="clear", fill=TONE_COLOURS[content.tone][1]))
        if content.below:
            below = f"\n{content.below}" if content.text else content.below
            paragraph.add_run(visible(below)).font.color.rgb = _GREY


def _character_count(cells: Iterable[Cell]) -> int:
    return sum(len(cell.text) + len(cell.below) for cell in map(marked, cells))


def _for_word(runs: Iterable[Any]) -> None:
    """Hide these runs from all but Word.

    LibreOffice never fills in the pages inside a contents field, but does if it sees only the entries.
    """
    for run in runs:
        choice = parse_xml(_ONLY_IN_WORD)
        choice[0].extend(list(run))
        run.append(choice)


def _mark(paragraph: Any, kind: str) -> None:
    """Add the mark of a field's beginning, middle or end."""
    paragraph.add_run()._r.append(element("fldChar", fldCharType=kind))


def _begin(paragraph: Any, instruction: str) -> None:
    """Begin a field, with three runs, after which comes its present value."""
    _mark(paragraph, "begin")
    text = element("instrText")
    text.text = instruction
    paragraph.add_run()._r.append(text)
    _mark(paragraph, "separate")


def _field(paragraph: Any, instruction: str) -> None:
    """Add a field that the word processor fills in, such as the page number."""
    _begin(paragraph, instruction)
    _mark(paragraph, "end")
