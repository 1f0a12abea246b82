"""The pair that stands in for a plan's far units."""

import checker
from tests.hazards.assessing import without_swings


def test_it_is_heated_from_its_own_distance_and_not_from_that_of_the_nearest_unit():
    shape = {"id": "T", "x": "0 m", "y": "0 m", "length": "2 m", "width": "2 m", "height": "2 m"}
    unit = {"id": "T", "insulation": "mineral oil", "rating": "2 MVA", "liquid_volume": "1000 L"}
    plan = {"transformers": [shape | {"columns": 14, "column_spacing": "12 m"}]}
    site = checker.load({"format": 2, "id": "row", "location": "outdoor", "transformers": [unit], "plan": plan})
    far = [each for each in without_swings(site, samples=20).hazards["fire"].exposures if "beyond 100 m" in each.id]
    assert far
    assert min(each.distance_m for each in far) > 90
