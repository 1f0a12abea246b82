"""The spreadsheet template, built from the model."""

import io
from collections.abc import Sequence

from xlsxwriter import Workbook  # type: ignore[import-untyped, unused-ignore]
from xlsxwriter.utility import xl_range_abs  # type: ignore[import-untyped, unused-ignore]

from checker.installation.fields.kinds import Flag, Magnitude, Number, Words
from checker.reading.titles import UNITS, plain_title, table_facts, usual

_LAST_ROW = 1_048_575
_NAMING = {"id": "Site ID", "name": "Site name", f"{UNITS}.id": "Transformer ID"}
_ABOUT = (
    "One row for each transformer. Rows with one Site ID are one site, and must agree about it.",
    "A blank is unknown. Delete the columns that you do not need, or add one titled with the path of any other fact.",
    "A bare number is in the unit of its title. You may change that unit, or write one in the cell.",
    "Then run: checker check FILE.xlsx --code ID",
)


def template(needed: Sequence[str] = ()) -> bytes:
    """Make an empty register: a workbook with a column for each `needed` fact, or else for the usual ones.

    Cells that are not numbers are text, so that none becomes a date.
    """
    facts = table_facts()
    usual_first = [path for path in usual()["usual"] if path in needed or not needed]
    rest = sorted((path for path in facts if path in needed), key=lambda path: not path.startswith((UNITS, "room.")))
    paths = dict.fromkeys([*_NAMING, *usual_first, *rest])
    content = io.BytesIO()
    with Workbook(content, {"in_memory": True, "strings_to_formulas": False}) as book:
        sheet, guide = book.add_worksheet("Fleet"), book.add_worksheet("Guide")
        bold = book.add_format({"bold": True, "bg_color": "#dfe4ea", "num_format": "@"})
        text = book.add_format({"num_format": "@"})
        guide.write_column(0, 0, _ABOUT)
        top = len(_ABOUT) + 1
        guide.write_row(top, 0, ("Column", "Meaning", "What to write", "Choices"), bold)
        for column, width in enumerate((44, 90, 30)):
            guide.set_column(column, column, width)
        for column, fact in enumerate(facts[path] for path in paths):
            title, kind, row = _NAMING.get(fact.path) or plain_title(fact), fact.kind, top + 1 + column
            choices = kind.words if isinstance(kind, Words) else ("yes", "no") if isinstance(kind, Flag) else ()
            sheet.write_string(0, column, title, bold)
            sheet.set_column(
                column, column, max(len(title) + 2, 14), None if isinstance(kind, Magnitude | Number) else text
            )
            guide.write_row(row, 0, (title, fact.meaning, "one of the choices" if choices else kind.hint(), *choices))
            rule = {"validate": "any", "input_title": fact.label[:32], "input_message": fact.meaning[:255]}
            if choices:
                short = len(",".join(choices)) <= 255  # Excel's limit for a list that is written out
                source = list(choices) if short else f"=Guide!{xl_range_abs(row, 3, row, 2 + len(choices))}"
                rule |= {"validate": "list", "source": source, "error_type": "warning"}  # type: ignore[dict-item]
            sheet.data_validation(1, column, _LAST_ROW, column, rule)
        sheet.freeze_panes(1, 1)
    return content.getvalue()
