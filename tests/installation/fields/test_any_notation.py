"""Any value, in any accepted notation and saved in any format, gives the same verdicts."""

import csv
import io
import json
import random

import pytest
import yaml

import checker
from tests.fleet.support import workbook

CODES = ("nfpa-70", "nfpa-850", "fm-5-4:2005", "osha-1910")

# For each fact, values on both sides of the codes' limits. The first spelling of each is plain. `~` is the decimal
# mark and `^` the thousands mark, which a file keeps to throughout.
SPELLINGS = {
    "room.height": [["3~6 m", "3~60 metres"]],
    "room.fire_rating": [
        ["3 h", "3-hour", "REI 180", "F180-A", "FRL: 180/180/180", "3 hr rated"],
        ["90 min", "1-1/2 hr", "1~5 h", "1h30"],
        ["none", "non-rated", "NR"],
    ],
    "room.door_rating": [["180 min", "T180", "FD180S"], ["-/60/60", "EI2 60-C5", "-/60/60sm"], ["45 min", "3/4 hr"]],
    "room.interior_door": [["true", "Yes", "Y"]],
    "room.sill_height": [["101~6 mm", '4"', "0'-4\""], ["88~9 mm", '3-1/2"', "3½ in"]],
    "room.vent_area": [["1728 in2", "12 sf", "1^728 sq in"], ["4~5 m2", "4~500 square metres"]],
    "room.construction": [["masonry", "CMU"], ["stud and wallboard", "drywall"]],
    "room.suppression": [["water spray", "deluge"], ["clean agent", "FM-200"], ["none", "nil"]],
    "room.containment_volume": [["1200 L", "1^200 L", "1~2 m3"], ["454~609 L", "100 imperial gallons"]],
    "transformers.insulation": [["mineral oil", "ONAN", "oil"], ["natural ester", "FR3"], ["dry", "cast resin", "VPI"]],
    "transformers.rating": [
        ["112~5 kVA", "112~500 kVA", "112-1/2 kVA", "75/112~5 kVA"],
        ["1250 kVA", "1^250 kVA", "1~250 MVA", "1000/1250 kVA", "1^000/1^250 kVA ONAN/ONAF", "1 x 1250 kVA"],
    ],
    "transformers.primary_voltage": [
        ["13800 V", "13^800 V", "13~8kV-480Y/277V", "13~800 kV"],
        ["66 kV", "66/11 kV", "11/66 kV", "66^000/415 V"],
        ["480 V", "480/208Y/120 V"],
    ],
    "transformers.liquid_volume": [["1000 L", "830 kg", "1^000 litres"], ["300 L", "249 kg", "0~3 m³"]],
    "transformers.insulation_class": [["155", "F", "Class F"], ["130", "B"]],
    "transformers.pcb_content": [["2 ppm", "<2 ppm", "2 mg/kg"], ["1500 ppm", "1^500 ppm", "0~15 %"]],
    "transformers.clearance_to_combustibles": [["6 ft", "6'-0\"", "1^828~8 mm"], ["0~25 m", "0~250 m"]],
}


def rows_of(seed):
    """The same sites twice: plainly, and in notations picked at random."""
    rng = random.Random(seed)
    marks = str.maketrans("~^", ".," if seed % 2 else ",.")
    for number in range(8):
        values = {path: rng.choice(choices) for path, choices in SPELLINGS.items()}
        plain = {path: texts[0].replace("~", ".") for path, texts in values.items()}
        typed = {path: rng.choice(texts).translate(marks) for path, texts in values.items()}
        count = rng.choice([0, 1, 2, 2])
        plain["transformers.count"] = typed["transformers.count"] = str(count)
        if count == 2 and " x " not in typed["transformers.rating"] and rng.random() < 0.7:
            typed |= {"transformers.rating": f"2 x {typed['transformers.rating']}", "transformers.count": ""}
        elif count != 1:
            typed["transformers.rating"] = typed["transformers.rating"].removeprefix("1 x ")
        yield tuple({"id": f"S{number}", "location": "indoor"} | row for row in (plain, typed))


def nested(row):
    data = {"format": 2, "room": {}, "transformers": [{}]}
    for path, text in row.items():
        head, _, key = path.rpartition(".")
        {"": data, "room": data["room"], "transformers": data["transformers"][0]}[head][key] = text
    return data


def outcome(installation):
    """For each code: its verdict, and the clauses that fail."""
    return {
        code.code: (code.verdict, {f.clause for f in code.findings if f.verdict == "fail" and f.level == "requirement"})
        for code in checker.check(installation, CODES).codes
    }


def table(rows, separator):
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows(rows)
    return text.getvalue().encode()


@pytest.mark.parametrize("seed", range(2))
def test_notation_and_format_change_no_verdict(seed, tmp_path):
    plain, typed = zip(*rows_of(seed), strict=True)
    expected = {row["id"]: outcome(checker.load(nested(row))) for row in plain}
    assert len({verdict for codes in expected.values() for verdict, _ in codes.values()}) > 1

    for row in typed:
        for name, text in (("a.yaml", yaml.safe_dump(nested(row))), ("a.json", json.dumps(nested(row)))):
            (tmp_path / name).write_text(text, "utf-8")
        assert (loaded := checker.load(tmp_path / "a.yaml")) == checker.load(tmp_path / "a.json")
        assert outcome(loaded) == expected[row["id"]], row

    def findings(name, content):
        return checker.check(checker.Fleet(name, content=content), CODES).table.rows()

    cells = [list(typed[0]), *(list(row.values()) for row in typed)]
    as_plain = findings("a.csv", table([cells[0], *(row.values() for row in plain)], ","))
    assert {row[:3] for row in as_plain} == {
        (id, code, verdict) for id, codes in expected.items() for code, (verdict, _) in codes.items()
    }
    for name, content in (("a.csv", table(cells, ",")), ("a.csv", table(cells, ";")), ("a.xlsx", workbook(cells))):
        assert findings(name, content) == as_plain, name
