"""`compare` and `design` fit on two screens of 80 by 24, and `--all` has the rest."""

import re

import pytest

import checker
from checker.report.formats import terminal
from checker.report.sections import designs
from checker.report.units import Units
from checker.report.view import View
from tests.support import ROOT

TWO_SCREENS = 48


def printed(blocks, full):
    view = View(Units(typeset=False), full=full, paged=False)
    return re.sub("\x1b[^m]*m", "", terminal.render(view.blocks(blocks(view)), 80))


@pytest.mark.parametrize("name", ["mixed-use", "yard", "underground"])
def test_a_comparison_fits_and_counts_what_it_leaves_out(name):
    site = checker.load(ROOT / "examples" / f"{name}.yaml")
    result = checker.compare(site, samples=50)
    short, full = (printed(lambda view: designs.compared(result, site, view), full) for full in (False, True))
    assert len(short.splitlines()) <= TWO_SCREENS < len(full.splitlines())
    assert not re.search(r"\de-\d", short) and "Risk to life" in full
    short, full = " ".join(short.split()), " ".join(full.split())
    assert f"RECOMMENDED {result.recommended} {result.reason}" in short
    assert f"every warning ({len(result.warnings)})" in short or not result.warnings
    assert all(warning in full for warning in result.warnings)


def test_a_design_fits_with_its_sizes_first():
    result = checker.design(checker.load(ROOT / "examples" / "office-brief.yaml"), samples=50)
    short, full = (printed(lambda view: designs.alone(result, None, view), full) for full in (False, True))
    assert len(short.splitlines()) <= TWO_SCREENS
    assert "room.fire_rating" in short and "room.door_locked" not in short and "Its bill" not in short
    assert all(path in full for path in result.specified[result.recommended]) and "Its bill" in full
