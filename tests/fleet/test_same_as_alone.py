"""A site's verdicts, risk and upgrade in a fleet are those of its own file."""

import json
import re

import polars as pl
import pytest

import checker
from benchmarks.fleet_sites import CODES, varied_fleet
from checker.compliance.packs.library import open_library
from checker.fleet.running import chunks
from checker.hazards.fire.model import assess_fire
from checker.hazards.setting import Setting
from checker.probability.sampling import Sampler
from tests.fleet.support import checked, installations, verdicts
from tests.support import ROOT, blank, data, problems, write_pack

FLEET = varied_fleet(16)


def alone(installation, codes, **options):
    result = checker.check(installation, codes, **options)
    named = (re.search(r"So (\S+) relaxes no rule.*?(?:Nor does (.+)\.)?$", warning) for warning in result.warnings)
    doubted = {path for found in named if found for path in (found[1], *re.split(", | or ", found[2] or ""))}
    for code in result.codes:
        known = open_library(options.get("rules")).pack(code.code).contradictions
        contradicted = ";".join(dict.fromkeys(each.doubts.path for each in known if each.doubts.path in doubted))
        required = [finding for finding in code.findings if finding.level == "requirement"]
        failed = ";".join(dict.fromkeys(finding.rule for finding in required if finding.standing == "fail"))
        missing = ";".join(sorted({path for finding in required for path in finding.missing}))
        unchecked = ";".join(dict.fromkeys(each.clause for each in code.not_checked))
        proposed = ";".join(dict.fromkeys(finding.rule for finding in code.findings if finding.proposed_departure))
        theirs = ";".join(sorted({each.discipline for each in result.by_others if each.code == code.code})) or None
        is_open = bool(result.main_hazard and result.main_hazard.verdict == "incomplete")
        of_site = result.verdict, is_open, len(result.concerns)
        lists = (text or None for text in (failed, missing, unchecked, contradicted, proposed))
        yield installation.id, code.code, code.verdict, *lists, code.superseded, theirs, *of_site


def test_verdicts_are_the_same_alone_and_in_any_order_or_chunks(monkeypatch):
    codes = [*CODES, "nbcc:2020"]
    result = checker.check(FLEET, codes)
    assert result.table.rows() == [row for site in installations(FLEET).values() for row in alone(site, codes)]
    monkeypatch.setattr(chunks, "CHUNK", 7)
    shuffled = checker.check(FLEET.sample(fraction=1, shuffle=True, seed=1), codes)
    assert sorted(shuffled.table.rows()) == sorted(result.table.rows())
    by_row = dict.fromkeys(("columns", "notes"))
    assert shuffled.summary() | by_row == result.summary() | by_row


def test_the_summary_counts_failures_and_the_facts_that_would_settle_sites(tmp_path):
    write_pack(tmp_path, {"require": "room.drain and room.sill_height >= 100 mm"})
    table = "id,room.drain,room.sill_height (mm)\na,no,\nb,,100\nc,,150\nd,,\ne,yes,\nf,yes,100\ng,,99"
    result = checked(table, "own", rules=tmp_path, base=blank({"transformers.insulation": "dry"}))
    assert {word: n for word, n in result.verdicts.items() if n} == {"complies": 1, "fails": 2, "incomplete": 4}
    assert [(failure.rule, failure.sites) for failure in result.failures] == [("r", 2)]
    assert [(f.path, f.settles, f.sites) for f in result.missing] == [("room.drain", 2, 3), ("room.sill_height", 1, 2)]


def test_every_table_shows_what_a_verdict_rests_on():
    result = checked("id,Fluid,Oil volume (L)\na,dry,600\nb,dry,", ["nfpa-70", "nfpa-850"])
    rows = [(row["contradicted"], row["superseded"]) for row in result.to_dict()["table"]]
    doubted = ["transformers.insulation"]
    assert rows == [(doubted, False), (doubted, True), ([], False), ([], True)]
    assert [(each.sites, each.ids) for each in result.contradictions] == [(1, ("a",))]


def test_a_proposed_departure_is_named_beside_its_failure(tmp_path):
    departure = {"code": "nz-cas1", "rule": "separation", "justification": "Low risk."}
    for id, approval in (("a", "tbc"), ("b", "BC-1")):
        (tmp_path / f"{id}.json").write_text(
            json.dumps(data({"id": id, "departures": [departure | {"approval": approval}]}))
        )
    table = checker.check(checker.Fleet(tmp_path), "nz-cas1").table
    assert table.select("failed", "proposed").rows() == [("separation", "separation"), (None, None)]


def test_doubtful_values_in_a_folder_or_a_base_are_named(tmp_path):
    (tmp_path / "a.json").write_text(json.dumps(data({"id": "a", "room.door_rating": "20 h"})))
    (note,) = checker.check(checker.Fleet(tmp_path), "bca").notes
    assert note.startswith('At "a", room.door_rating: "20 h" is unlikely')
    assert checked("id\nb", base=tmp_path / "a.json").notes[0].startswith('In the base, room.door_rating: "20 h"')


def test_a_base_supplies_only_the_facts_that_have_no_column(tmp_path):
    write_pack(tmp_path, {"require": "room.wall_rating >= 2 h and room.drain and all(transformers.enclosed)"})
    base = blank({"room.wall_rating": "4 h", "room.drain": True, "transformers.enclosed": True, "codes": "own"})
    result = checked("id,room.fire_rating\na,2 h\nb,1 h\nc,", None, rules=tmp_path, base=base)
    assert verdicts(result) == {"a": "complies", "b": "fails", "c": "incomplete"}


def test_own_facts_and_codes_by_site():
    table = "id,codes,custom.distance_to_hydrant (ft),location\na,example-grid,250,indoor\nb,bca; nz-cas1,,\nc,,,"
    rows = checked(table, None, rules=ROOT / "examples" / "company-rules").table.rows()
    assert [(id, code and code.partition(":")[0]) for id, code, *_ in rows] == [
        *(("a", "example-grid"), ("b", "bca"), ("b", "nz-cas1"), ("c", None))
    ]
    assert rows[0][2:4] == ("fails", "hydrant")
    assert checked("id,codes\na,bca\nb,", None).notes[0].startswith("No code is named for 1 site,")


def test_a_folder_keeps_each_files_codes_and_decisions(tmp_path):
    sources = [tmp_path / name for name in ("mixed-use.yaml", "submission.yaml")]
    for source in sources:
        text = (ROOT / "examples" / source.name).read_text("utf-8")
        source.write_text(text.replace("\nid: ", f"\nid: {source.stem}-"), "utf-8")
    (tmp_path / "z.json").write_text(json.dumps(data({"id": "z", "room.width": "4"})))
    result = checker.check(checker.Fleet(tmp_path))
    good = result.table.filter(pl.col("verdict") != "invalid").rows()
    assert sorted(good) == sorted(row for source in sources for row in alone(checker.load(source), None))
    assert (result.invalid, [fault.path for fault in result.faults()]) == (1, ["room.width"])


def test_two_files_with_one_id_are_both_set_aside(tmp_path):
    for name in "abc":
        (tmp_path / f"{name}.json").write_text(json.dumps(data()))
    assert verdicts(checker.check(checker.Fleet(tmp_path), "bca")) == {"mixed-use": "invalid"}


def with_columns(frame, **cycles):
    """More columns about the site, whose texts go round in turn."""
    site = pl.col("id").rle_id()
    return frame.with_columns(
        pl.lit(pl.Series(texts, dtype=pl.String)).gather(site % len(texts)).alias(path.replace("__", "."))
        for path, texts in cycles.items()
    )


ODD = with_columns(
    varied_fleet(60, seed=2, unknown=0.03),
    room__floor_rating=[None, None, "30 min", None, "none"],
    room__wall_rating=[None, "-/120/60", None],
    transformers__count=[None, "2", None, None],
    risk__fire__frequency=[None, "1e-3 /yr", None, None, None, "5e-4 /yr", None],
    risk__fire__barrier_holds=[None] * 10 + ["40 %"],
    economics__value_of_life=[None, "9000000"],
)


@pytest.mark.parametrize("shared", [{}, {"liquid_volume": {"triangular": ["550 L", "600 L", "840 L"]}}], ids=range(2))
def test_mean_fire_risk(shared):
    frame = ODD.select(pl.exclude("^risk.*$")) if shared else ODD
    result = checker.assess(checker.Fleet(frame, base=blank({"risk.fire": shared})), samples=3000)
    sites = installations(frame, format=1, **{"risk": {"fire": shared}} if shared else {})
    for row in result.table.iter_rows(named=True):
        fire = assess_fire(sites[row["id"]], Setting(Sampler(samples=3000)))
        if row["status"] == "assessed":
            assert row["barrier_holds"] == fire.barrier_holds
            assert row["annual_loss"] == pytest.approx(fire.annual_loss.mean, rel=1e-9)
            assert row["deaths_per_year"] == pytest.approx(fire.deaths_per_year.mean, rel=1e-9)
        else:
            assert row["missing"] == (";".join(sorted(fire.missing)) or None)
    losses = result.table["annual_loss"].drop_nulls().to_list()
    assert len(losses) > 30 and losses == sorted(losses, reverse=True)


def test_upgrades_are_those_that_compare_finds(tmp_path):
    frame = ODD.filter(pl.col("id") < "S-0000016")
    for id, site in installations(frame).items():
        (tmp_path / f"{id}.json").write_text(json.dumps(site.model_dump(mode="json")))
    sources = frame, checker.Fleet(tmp_path)
    together, one_by_one = (checker.compare(each, ["nfpa-70", "nz-cas1"], samples=200, budget=9e4) for each in sources)
    assert "The verdicts rest on nz-cas1:2005, which is superseded." in together.notes
    assert together.fixable > 2 and together.programme.sites > 2
    for ours, theirs in zip(*(each.table.drop("missing").to_dicts() for each in (together, one_by_one)), strict=True):
        assert ours == {key: pytest.approx(x) if isinstance(x, float) else x for key, x in theirs.items()}
    without_budget = checker.compare(frame, ["nfpa-70", "nz-cas1"], samples=200).table
    assert without_budget.equals(together.table.select(without_budget.columns))


def test_a_site_that_is_compared_on_its_own_leaves_to_others_what_its_jurisdiction_only_offers():
    site = checker.load(ROOT / "examples" / "complies.yaml").model_dump(mode="json", exclude_none=True)
    del site["by_others"]
    base = checker.load(site | {"options": [{"name": "Thicker walls", "set": {"room.fire_rating": "3 h"}}]})
    fleet = checker.Fleet(pl.DataFrame({"id": ["a"]}), base=base)
    assert checker.check(base).verdict == checker.check(fleet).verdict == "complies"
    assert checker.compare(fleet, samples=50).table["verdict"].to_list() == ["complies"]


def test_other_hazards_count_where_they_are_described():
    curve = [{"pga": "0.1 g", "return_period": "100 yr"}, {"pga": "0.8 g", "return_period": "5000 yr"}]
    unit = {"transformers.median_capacity": "0.5 g", "transformers.dispersion": 0.4, "transformers.failure_cost": 1e5}
    base = checker.load(data({"risk.seismic.hazard_curve": curve, **unit}))
    (row,) = checker.assess(checker.Fleet(pl.DataFrame({"id": ["a"]}), base=base), samples=50).table.to_dicts()
    own = checker.assess(base, samples=50).hazards
    assert row["hazards"] == "fire;seismic"
    assert row["annual_loss"] == pytest.approx(own["fire"].annual_loss.mean + own["seismic"].annual_loss.mean)


def test_sites_in_two_currencies_are_not_ranked_together():
    frame = pl.DataFrame({"id": ["a", "b"], "economics.currency": ["usd", None]})
    assert "NZD and USD" in problems(checker.assess, frame)[0].message
