import hashlib
from pathlib import Path

import docx
import pytest

import checker
from checker.installation.paths.stated import as_text
from checker.phrase import Phrase, say
from checker.quantities.numbers import rounded
from checker.quantities.prose import prose
from checker.quantities.units import parse_quantity
from checker.report.document import Banner, Bullets, Chart, Drawn, Entry, Heading, Marked, Paragraph, Report, Table
from checker.report.drawings.style import new_chart
from checker.report.rendering import Layout, render
from checker.report.units import Units
from checker.report.view import View
from tests.report.support import reported, text_of
from tests.support import MIXED_USE, blank, problems, site

KINDS = ["html", "pdf", "docx"]
NAMES = ["<script>", "#set page()", "$x$", "{{7*7}}", "Whangārei", 'a--b "c" *d* \\e']


@pytest.mark.parametrize("kind", KINDS)
def test_every_format_has_the_verdicts_and_figures_of_the_json(tmp_path, kind):
    installation, out = checker.load(MIXED_USE), tmp_path / f"report.{kind}"
    checker.report(installation, out, samples=2000)
    text = text_of(out)
    for code in checker.check(installation).codes:
        assert f"{code.short_title} Fails" in text
    comparison = checker.compare(installation, samples=2000)
    assert comparison.recommended in text
    assert all(rounded(option.npv) in text for option in comparison.options if not option.obstacles)
    assert rounded(checker.assess(installation, samples=2000).hazards["fire"].loss_per_fire.mean) in text
    assert hashlib.sha256(MIXED_USE.read_bytes()).hexdigest() in text.replace(" ", "")


@pytest.mark.parametrize("kind", KINDS)
def test_text_prints_as_typed(tmp_path, kind):
    def draw():
        figure, axes = new_chart(2)
        axes.set_yticks(range(len(NAMES)), NAMES)
        return Drawn(figure, "\x00")

    blocks = [Chart(draw), Bullets(NAMES), Table(NAMES[:1], [[Marked(n, "bad", n)] for n in NAMES])]
    blocks += [
        block for n in NAMES for block in (Heading(3, n), Paragraph(n), Banner(Marked("A"), n), Entry(n, [("B", n)]))
    ]
    out = tmp_path / f"report.{kind}"
    out.write_bytes(render(Report("Title", "", [("Names", " ".join(NAMES))], "", blocks), Layout.of(out)))
    assert all(text_of(out).count(name) >= (9 if kind == "docx" else 10) for name in NAMES)
    assert b"<script" not in out.read_bytes() or kind != "html"


def test_word_gets_real_headings_and_paper_follows_the_units(tmp_path):
    checker.report(blank(), tmp_path / "report.docx", units="us")
    document = docx.Document(tmp_path / "report.docx")
    assert next(p.text for p in document.paragraphs if p.style.name == "Heading 1") == "1. The installation"
    assert document.sections[0].page_width.inches == pytest.approx(8.5)


def test_prices_with_no_exchange_rate_cost_only_the_options(tmp_path):
    assert "No options were compared" in reported(tmp_path, site({"economics.currency": "KES"}), "study")


def test_a_failed_write_leaves_the_earlier_report(tmp_path, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    out = tmp_path / "report.html"
    out.write_text("earlier")
    monkeypatch.setattr("os.fsync", full)
    assert "no space left" in problems(checker.report, blank(), out)[0].message
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("report.html", "earlier")]


def test_an_input_is_never_replaced(tmp_path):
    (source := Path(tmp_path / "site.html")).write_text("format: 1\nid: x")
    assert "one of the inputs" in problems(checker.report, checker.load(source), source)[0].message
    assert "must end with" in problems(checker.report, blank(), tmp_path / "report.txt")[0].message


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("800 mm by 2100 mm", "800 mm (about 31.5 in) by 2100 mm (about 82.7 in)"),
        ("stands 0.9 m away", "stands 0.9 m (about 3 ft) away"),
        ("100 mm (4 in), 3 h", "100 mm (4 in), 3 h"),
        ("25 ft (7.6 m) or 500 gal (1890 L)", "25 ft (7.6 m) or 500 gal (1890 L)"),
        ("1,590 L (liquid in a unit)", "1,590 L (about 420 gal; liquid in a unit)"),
        ("from 0.1 to 2 bar", "from 0.1 to 2 bar"),
        (say('"{}" is ', "4 m wall, a*m2") + prose("1 kN*m"), '"4 m wall, a*m2" is 1 kN·m (about 0.74 kip·ft)'),
        ("{{7*7}}", "{{7*7}}"),
    ],
)
def test_us_units_change_figures_and_nothing_else(text, shown):
    view = View(Units(us=True))
    assert view.worded(text if isinstance(text, Phrase) else prose(text)) == shown == view.worded(shown)


def test_a_codes_own_us_figure_is_preferred_and_a_fact_keeps_what_was_stated():
    assert Units(us=True).worded(prose("at least 102 mm (4 in) thick")) == "at least 102 mm (4 in) thick"
    assert [Units(us=True).worded(as_text(parse_quantity(text))) for text in ("600 L", "1.5 m2", "20 ft")] == [
        "159 gal (600 L)",
        "16.1 ft² (1.5 m²)",
        "20 ft",
    ]


def test_a_changed_name_prints_as_typed_and_an_assumption_is_listed_once(tmp_path):
    uncertain = {"risk.fire.property_damage": {"uniform": ["1e4", 20000]}}
    new = site({"name": "a*m2 in 4 m", **uncertain})
    checker.report(new, tmp_path / "r.html", since=site(uncertain), units="us", samples=200)
    text = text_of(tmp_path / "r.html")
    assert "a·m" not in text and "13.1 ft (4 m)" in text and "a*m2 in 4 m" in text
    assert text.partition("Each can be replaced")[2].count("10,000 to 20,000") == 1
