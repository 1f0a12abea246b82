"""A unit's age says whether it was made before the ban on PCBs of 1979."""

import pytest

import checker
from checker.compliance.findings.people.dates import RELEASE_YEAR


@pytest.mark.parametrize(("made", "believed"), [(1974, False), (1978, False), (1979, True), (1980, True)])
def test_a_unit_older_than_the_ban_is_not_believed_to_be_newer(made, believed):
    unit = {"id": "T1", "insulation": "mineral oil", "made_after_pcb_ban": True, "age": f"{RELEASE_YEAR - made} yr"}
    result = checker.check(checker.load({"format": 2, "id": "a", "transformers": [unit]}), ["pcb"])
    assert any("before the ban" in warning for warning in result.warnings) is not believed
