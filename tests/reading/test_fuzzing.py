"""Any text is refused with a message, or is read as a value that can be written back to the same meaning."""

import csv
import io
import random
import re

import pytest

import checker
from checker.fleet.intake.drafting import draft_mapping
from checker.installation.fields.kinds import Magnitude, Number, Rating
from checker.quantities.ratings import CRITERIA
from checker.reading.guesses import guesses_of, told_by_cells
from checker.reading.sheet import EXACT
from checker.reading.titles import meanings_of, of_numbered_unit, plain_title, suits
from checker.reading.workbooks.number_formats import names_unit, shown
from checker.storage.tree import parse_document
from tests.fleet.support import checked
from tests.support import blank, write_pack

FIGURES = ["0", "1", "3", "11", "60", "120", "333", "0.4", "1,5", "1e3", "1e999", "½", "²", "٣", "9" * 30]
MARKS = [*" /-x()',.\"\n;:+<%", "  ", "\u00a0", "\0", "Δ"]


def jumbles(seed, count, pieces, valid=()):
    """Random rows of pieces, and valid texts with a piece put in, taken out or put in place of another."""
    rng = random.Random(seed)
    for _ in range(count):
        if valid and rng.random() < 0.6:
            parts = re.findall(r"[\w.]+|.", rng.choice(valid))
            at = rng.randrange(len(parts) + 1)
            parts[at : at + rng.randint(0, 1)] = rng.choices(pieces, k=rng.randint(0, 2))
        else:
            parts = rng.choices(pieces, k=rng.randint(1, 6))
        yield "".join(parts)


def plainly(value, kind):
    """Write a value in the plainest notation, without the text that it came from."""
    if hasattr(value, "dimension"):
        return f"{value.to(kind.unit):.15e} {kind.unit}"
    if not hasattr(value, "integrity"):
        return str(value)
    seconds = [getattr(value, criterion) for criterion in CRITERIA]
    return f"{seconds[1]:.15e} sec" if len({*seconds} - {None}) == 1 else "/".join(f"{s / 60:.0f}" for s in seconds)


def meaning(value):
    return getattr(value, "duration", getattr(value, "value", value))


@pytest.mark.parametrize(
    ("kind", "words", "valid"),
    [
        (Magnitude("kVA"), ["kVA", "MVA", "ONAN", "kV"], ["1000 (1250) kVA", "12/16/20 MVA ONAN", "1 MVA 10/0.4 kV"]),
        (Magnitude("kV"), ["kV", "V", "Y", "GrdY", "to"], ["11/0.4 kV", "13.8kV-480Y/277V", "33000;11000 V"]),
        (Magnitude("m"), ["m", "ft", "in", "mm"], ["12'-6\"", "3 1/2 in", "1 500 mm"]),
        (Magnitude("L", liquid=True), ["L", "gal", "kg", "imp", "m3"], ["100 gal (UK)", "450 kg", "1.500,5 L"]),
        (Magnitude("ppm"), ["ppm", "mg/kg", "ND"], ["<2 ppm", "50"]),
        (Number(whole=True), [], ["1 500", "1,000,000"]),
        (Rating(), ["h", "min", "REI", "F", "FRL"], ["1-1/2 hr", "-/120/30", "REI-M 90", "1 h 30 min"]),
        (Rating(closure=True), ["h", "EI", "S", "T", "FD", "C"], ["EI2 60-C5", "FD 30 (S)", "T 90-2-RS"]),
    ],
    ids=range(8),
)
def test_notations(kind, words, valid):
    outcomes = set()
    for text in jumbles(28, 1500, [*FIGURES, *MARKS, *words * 3], valid):
        try:
            value = kind.read(text)
        except ValueError as error:
            assert str(error).startswith('"'), text  # ours name the text; Python's own do not
            outcomes.add("refused")
            continue
        if value is not None:
            outcomes.add("read")
            kind.remark(text.strip())
            assert kind.read(kind.dump(value)) == value, text
            if meaning(value) < 1e15:
                assert meaning(kind.read(plainly(value, kind))) == pytest.approx(meaning(value), rel=1e-12), text
            assert len(re.findall(r"(?m)^.*\d.*$", text)) < 2, text
    assert outcomes == {"read", "refused"}


def test_number_formats():
    pieces = [*"00##?,./%;@ -()\\_*8E", '" kVA"', '"k"', '"S-"', '"0"', '"', "[Red]", "[>=100]", "General", "E+00", "["]
    rng, numbers = random.Random(28), 0
    for code in jumbles(28, 4000, [*pieces, "d", "[h]"], ["#,##0.00", "# ?/8", '0.0," MVA"', "0%;(0%)"]):
        value = rng.choice([0.0, 4.0, 150.0, 25000.0, 1.125, -5.0, 1e-7, 1e300])
        text = shown(value, code).replace(EXACT, "")
        match = re.fullmatch(r"(-?\d*\.?\d+(?:e[+-]\d+)?)(\D*)", text)
        if match and not names_unit(match[2]):
            numbers += 1
            assert float(match[1]) == pytest.approx(value), (value, code)
    assert numbers > 1000


TITLE = ["Site", "kVA", "Oil", "Rating", "Tensión", "Fire", "Wall", "Required", "T2", "Lat", "Lon", "Town", "id", "Qty"]
TITLE += ["(", ")", "[kV]", "(L)", "(h)", "m2", "2", "#", "'", "_", ".", " ", " ", " ", "\n", "ß", "İ", "^", "/", ":"]


def test_titles():
    read = 0
    for title in jumbles(28, 600, TITLE, ["Oil volume (L)", "sn_mva", "Primary Winding kV", "Door FRR"]):
        for header in filter(None, (*meanings_of(title), *guesses_of(title), *told_by_cells(title))):
            read += 1
            assert not header.unit or suits(header.unit, header.fact.kind), title
        for header in filter(None, (*meanings_of(title)[:1], of_numbered_unit(title))):
            assert meanings_of(plain_title(header.fact))[0].fact is header.fact, title
    assert read > 200


@pytest.mark.parametrize("seed", [*range(20), 25])
def test_a_table_is_refused_or_is_read_as_its_drafted_mapping_reads_it(seed, tmp_path):
    rng = random.Random(seed)
    titles = ["Site", "Name", "kVA", "Voltage", "Qty", "Unit ID", "FRR", "Town", "Lat", "Lon", "GPS", "Oil (L)", ""]
    cells = ["A", "A", "B", "", "", "2", "0", "50", "2 x 50", "1 h", "11 kV", "Total", "FR3", "50, 1", "N/A", "Site"]
    width, out = rng.randint(1, 5), io.StringIO()
    rows = [rng.sample([*titles, *jumbles(seed, 2, TITLE)], width)]
    csv.writer(out).writerows(rows + [rng.choices(cells, k=width) for _ in range(rng.randint(1, 5))])
    try:
        result = checked(out.getvalue(), ())
    except checker.InputError as error:
        assert all(problem.message for problem in error.problems)
        return
    mapping = parse_document(draft_mapping(tmp_path / "f.csv", out.getvalue().encode())).data
    again = checked(out.getvalue(), (), mapping=mapping)
    assert [(each.path, each.read_as) for each in again.columns if each.how == "mapping" and each.path != "id"] == [
        (each.path, each.read_as) for each in result.columns if each.how in ("path", "title") and each.path != "id"
    ]
    assert (again.sites, again.bad_rows) == (result.sites, result.bad_rows)


RULES = [
    "room.width >= 3 m and not room.drain",
    "room.fire_rating >= 2 h or room.suppression in [sprinkler, co2]",
    "sum(transformers.rating where transformers.insulation is dry) <= 2 * 750 kVA",
    "room.width * room.length / 2 > max(1 m2, room.vent_area) if location is indoor else true",
    "room.sill_height >= 100 mm (4 in)",
]


def test_the_rule_language(tmp_path):
    pieces = [*FIGURES, *" ()[],.-+*/^<>='\"_\n", "**", "==", " and ", " not ", " where ", " if ", " is ", " in "]
    pieces += [
        " room.width ",
        " transformers.rating ",
        " room ",
        " m",
        " any(",
        " min(",
        " lambda ",
        " None ",
        "-/60/30",
    ]
    site = blank({"location": "indoor", "room.width": "4 m", "room.length": "5 m", "room.fire_rating": "1 h"})

    def verdict(text, name):
        (folder := tmp_path / name).mkdir()
        return checker.check(site, ["own"], rules=write_pack(folder, {"require": text})).codes[0].findings[0].verdict

    read = 0
    for at, text in enumerate(jumbles(28, 250, pieces, RULES)):
        try:
            found = verdict(text, str(at))
        except checker.InputError as error:
            assert all(problem.message and problem.file for problem in error.problems), text
            continue
        read += 1
        assert verdict(f"not (not ({text}))", f"{at} again") == found, text
    assert read > 10
