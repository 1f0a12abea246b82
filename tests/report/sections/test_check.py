"""What a check says beside its verdicts."""

import pytest

import checker
from checker.compliance.packs.library import open_library
from checker.report.sections.headline import headline
from checker.report.sections.page import cards
from checker.report.view import View
from tests.compliance.test_cases import CASES
from tests.support import site

DEPARTURE = {"code": "nz-cas1", "rule": "separation", "justification": "Low risk."}


@pytest.mark.parametrize(
    ("codes", "said"),
    [
        (["nz-cas1"], "This rests on a superseded edition: nz-cas1:2005."),
        (["nz-cas1", "nfpa-70"], "This rests in part on a superseded edition: nz-cas1:2005."),
    ],
)
def test_the_headline_says_when_the_verdict_rests_on_a_superseded_edition(codes, said):
    assert said in headline(checker.check(site(), codes)).text
    assert "superseded" not in headline(checker.check(site(), ["nfpa-70"])).text


def test_every_format_shows_what_was_not_checked_and_a_proposed_departure(run, tmp_path):
    installation = site({"codes": ["nz-cas1"], "departures": [DEPARTURE]})
    (tmp_path / "site.json").write_text(installation.model_dump_json(exclude_none=True), "utf-8")
    result = checker.check(installation)
    checker.report(installation, tmp_path / "site.html", samples=100)
    shown = [
        run("check", "site.json", "--format", kind, COLUMNS="200").stdout for kind in ("text", "json", "junit", "sarif")
    ]
    for text in (
        *shown,
        (tmp_path / "site.html").read_text("utf-8"),
        str(cards.of(result, installation, open_library().packs_for(installation), View(), 0, False)),
    ):
        assert result.codes[0].not_checked[0].says in " ".join(text.split())
        assert "proposed" in text.lower()


def test_what_a_leading_remedy_would_remove_is_folded_unless_all_is_asked_for(run):
    short, full = (run("check", CASES / "ester-lacks-only-a-curb.yaml", *flags).stdout for flags in ((), ("--all",)))
    assert short.index("1136 L") < short.index("Failures")
    assert "room.door_rating" not in short
    assert "room.door_rating" in full
