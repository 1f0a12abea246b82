"""What a reader is told of the fire risk."""

import pytest

import checker
from checker.probability.sampling import Summary
from checker.report.digits import share, supported
from checker.report.document import Chart, Paragraph, Table
from checker.report.sections import risk
from checker.report.view import View
from tests.hazards.fire.room.test_event_chain import site


def blocks(changes=None):
    installation = site(changes)
    return list(risk.alone(checker.assess(installation, samples=200), installation, View()))


def text(found):
    return " ".join(block.text for block in found if isinstance(block, Paragraph))


def test_digits_follow_the_spread():
    assert [supported(Summary(100, sd, 0, 0, 0)) for sd in (0, 5, 6, 300)] == [3, 3, 2, 2]
    summary = next(block for block in blocks() if isinstance(block, Table))
    assert all(
        len(cell.split("e")[0].replace(",", "").replace(".", "").strip("0")) <= 2 for cell in summary.rows[1][1:]
    )


@pytest.mark.parametrize(
    ("chance", "shown"),
    [(0, "0%"), (1e-6, "under 0.1%"), (0.0794, "7.9%"), (0.0996, "10%"), (0.999, "over 99%"), (1, "100%")],
)
def test_only_a_certainty_is_shown_as_none_or_all(chance, shown):
    assert share(chance) == shown


def test_the_weakest_part_and_what_is_not_valued_are_named():
    said = text(blocks({"room.door_rating": "1 h", "building.floor_area": None}))
    assert "weakest at the door, at 60 min" in said
    assert "too low, since it does not count the full value of the building beyond the room" in said


@pytest.mark.parametrize(("format", "outcomes"), [(1, 14), (2, 20)])
def test_each_methods_tree_is_drawn(format, outcomes):
    tree = next(b for b in blocks({"format": format}) if isinstance(b, Chart) and b.instead)
    assert len(tree.instead[0].rows) == outcomes
    assert tree.draw().caption.startswith(f"The {outcomes} outcomes")


def test_the_role_the_toll_and_a_withheld_verdict_are_said():
    said = text(blocks({"supply": None, "room.level": "underground"}))
    assert "are assumed to be in a firm network" in said and "; 10 or more, " in said and "not called tolerable" in said
