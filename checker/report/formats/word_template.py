"""The Word document that a report is written into: the firm's own, or a plain one."""

import io
import re
import zipfile
import zlib
from itertools import count
from typing import Any

import docx
from docx.enum.style import WD_STYLE_TYPE
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Mm, Pt, RGBColor

PAPER = {"a4": (210, 297), "letter": (215.9, 279.4)}

_INK, _GREY, _BLUE = "1C2430", "505A67", "1F5C99"
_MARGIN = 18
_CURRENT_WORD = "15"  # a file for an earlier version opens in compatibility mode
_STYLES = {  # size, space before and after, colour, bold
    "Normal": (9.5, 0, 6, None, False),
    "Title": (20, 0, 8, _INK, True),
    "Subtitle": (11, 6, 2, _GREY, False),
    "Part Heading": (17, 18, 6, _INK, True),
    "Heading 1": (14, 16, 5, _BLUE, True),
    "Heading 2": (11.5, 11, 4, _INK, True),
    "Heading 3": (10, 8, 3, _INK, True),
    "Heading 4": (10, 8, 3, _GREY, True),
    "TOC Heading": (14, 16, 5, _BLUE, True),
    "toc 1": (10, 4, 1, None, True),
    "toc 2": (10, 0, 1, None, False),
    "List Bullet": (9.5, 0, 3, None, False),
    "Caption": (8.5, 2, 8, _GREY, False),
    "Note": (8.5, 0, 6, _GREY, False),
    "Cell": (8.5, 1.5, 1.5, None, False),
    "Footer": (8, 0, 0, _GREY, False),
}
_DAMAGE = (
    KeyError,
    ValueError,
    SyntaxError,
    TypeError,
    AttributeError,
    OSError,
    EOFError,
    RuntimeError,
    zlib.error,
    zipfile.BadZipFile,
)
_TEMPLATE_TYPE = b"application/vnd.openxmlformats-officedocument.wordprocessingml.template.main+xml"
_KEPT = r"styles|stylesWithEffects|numbering|settings|webSettings|fontTable|theme|header|footer|footnotes|endnotes"
_ACTIVE = r"vbaProject|oleObject|/package$|/control$|aFChunk"
_FETCHES = r"(?<!\S)(DDE|DDEAUTO|INCLUDE|INCLUDETEXT|INCLUDEPICTURE|IMPORT|LINK|DATABASE)\b"
_OUR_OWN = ("Part Heading", "Note", "Cell")


def element(tag: str, **attributes: str) -> Any:
    """Make an element of Word's XML, with these attributes."""
    return OxmlElement(f"w:{tag}", {qn(f"w:{key}"): value for key, value in attributes.items()})


def emptied(content: bytes, paper: str) -> bytes:
    """Strip a .docx or .dotx of its text and of whatever only that uses. Raises ValueError with what is wrong."""
    try:
        document: Any = docx.Document(_as_document(content))
        body = document.element.body
        last = body.get_or_add_sectPr()
        for link in reversed(body.xpath(".//w:sectPr/w:headerReference | .//w:sectPr/w:footerReference")):
            if not any(own.get(qn("w:type")) == link.get(qn("w:type")) for own in last.findall(link.tag)):
                last.insert(0, link)  # the last section inherited it
        for child in [child for child in body if child is not last]:
            body.remove(child)
        for printer in last.findall(qn("w:printerSettings")):  # its part is not kept
            last.remove(printer)
        settings = document.settings.element
        if settings.tag != qn("w:settings"):
            raise ValueError(settings.tag)
        for stale in settings.xpath("w:attachedTemplate | w:mailMerge | w:documentProtection | w:trackRevisions"):
            settings.remove(stale)
        styled(document)
        _lay_out(document.sections[0], paper)
    except _DAMAGE as error:
        raise ValueError("is not a Word file without macros, or is damaged; save it as .docx") from error
    for key, link in list(document.part.rels.items()):
        if not re.fullmatch(_KEPT, link.reltype.rpartition("/")[2]):
            del document.part.rels[key]
    document.part.part_related_by(RELATIONSHIP_TYPE.SETTINGS).rels.clear()
    if any(map(_is_active, document.part.package.iter_parts())):
        raise ValueError(
            "links to or embeds another file in its header, footer or notes; remove that, or break the link"
        )
    saved = io.BytesIO()
    document.save(saved)
    return saved.getvalue()


def opened(template: bytes | None, paper: str) -> Any:
    """Open the document to write in: the template, which keeps its own page, or else a plain one."""
    document: Any = docx.Document(io.BytesIO(template) if template else None)
    if not template:
        _lay_out(section := document.sections[0], paper, replacing=True)
        section.footer_distance = Mm(_MARGIN / 2)
        styled(document, replacing=True)
        for mode in document.settings.element.xpath("w:compat/w:compatSetting[@w:name='compatibilityMode']"):
            mode.set(qn("w:val"), _CURRENT_WORD)
    return document


def number_drawings(document: Any) -> None:
    """Give each drawing in the body an id that no other has, in the body or in a header, a footer or the notes."""
    others = (part for part in document.part.package.iter_parts() if part is not document.part)
    texts = (part.blob for part in others if "wordprocessingml" in part.content_type)
    taken = {int(id) for text in texts for id in re.findall(rb'docPr\s[^>]*?\bid="(\d+)"', text)}
    free = (id for id in count(1) if id not in taken)
    for drawing in document.element.xpath("//wp:docPr"):
        drawing.set("id", str(next(free)))


def _lay_out(section: Any, paper: str, replacing: bool = False) -> None:
    """Gives the page the size and margins that it lacks."""
    if replacing or not all((section.page_width, section.page_height)):
        section.page_width, section.page_height = map(Mm, PAPER[paper])
    for side in ("left", "right", "top", "bottom"):
        if replacing or getattr(section, f"{side}_margin") is None:
            setattr(section, f"{side}_margin", Mm(_MARGIN))


def styled(document: Any, replacing: bool = False) -> None:
    """Adds each style that a report uses and the document lacks."""
    for name, (size, before, after, colour, bold) in _STYLES.items():
        if name not in document.styles:
            style = document.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH, builtin=name not in _OUR_OWN)
            style.base_style = None if name == "Normal" else document.styles["Normal"]
        elif replacing:
            style = document.styles[name]
            style.element._remove_rPr()
        else:
            continue
        layout = style.paragraph_format
        style.font.size, style.font.bold, style.font.name = Pt(size), bold, "Arial" if replacing else None
        layout.space_before, layout.space_after, layout.line_spacing = Pt(before), Pt(after), 1
        layout.keep_with_next = "Heading" in name or None
        if colour:
            style.font.color.rgb = RGBColor.from_string(colour)
        if name.startswith("toc"):
            layout.left_indent = Mm(5 * (int(name[-1]) - 1))
        elif name.startswith(("Heading", "Part")) and style.element.pPr.find(qn("w:outlineLvl")) is None:
            style.element.pPr.append(element("outlineLvl", val=str(int(name[-1]) - 1 if name[-1].isdigit() else 0)))


def _as_document(content: bytes) -> io.BytesIO:
    """Turn a .dotx into a .docx, from which it differs only in the type that it declares."""
    copy = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(copy, "w") as target:
        for name in dict.fromkeys(source.namelist()):
            part = source.read(name)
            is_index = name == "[Content_Types].xml"
            target.writestr(
                name, part.replace(_TEMPLATE_TYPE, CONTENT_TYPE.WML_DOCUMENT_MAIN.encode()) if is_index else part
            )
    return copy


def _is_active(part: Any) -> bool:
    """Whether Word would run or fetch something for it. A hyperlink waits for a click."""
    links = (link for link in part.rels.values() if link.reltype != RELATIONSHIP_TYPE.HYPERLINK)
    if any(link.is_external or re.search(_ACTIVE, link.reltype) for link in links):
        return True
    xml = part.blob.decode(errors="replace") if "wordprocessingml" in part.content_type else ""
    fields = re.findall(r'instr="([^"]*)"|instrText[^>]*>([^<]*)|(fldChar) ', xml)
    return bool(re.search(_FETCHES, "".join(f" {whole} " if whole else run or " " for whole, run, _ in fields), re.I))
