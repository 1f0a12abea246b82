"""What a hazard is given besides the installation."""

from collections.abc import Mapping
from typing import NamedTuple

from checker.probability.sampling import Sampler


class Setting(NamedTuple):
    """`figures` holds what the packs export, by code and term: an SI value, or the facts that it lacks.

    A `brief` result is one of many, and may leave out the list of facts that were not used.
    """

    sampler: Sampler
    figures: Mapping[str, Mapping[str, float | tuple[str, ...]]] = {}
    brief: bool = False
