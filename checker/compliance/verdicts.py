"""The verdicts of a finding, a code and a site: their one order, and how `complies` is earned."""

from collections.abc import Iterable
from typing import Literal, get_args

import numpy as np

from checker.installation.columns import Array

# Each is listed from the best to the worst.
FindingVerdict = Literal["not_applicable", "pass", "review", "unknown", "fail"]
CodeVerdict = Literal["not_covered", "complies", "departures", "incomplete", "fails"]

FINDINGS: tuple[FindingVerdict, ...] = get_args(FindingVerdict)
VERDICTS: tuple[CodeVerdict, ...] = get_args(CodeVerdict)

# In columns, a finding is its place in FINDINGS, and a code's verdict is CODE_VERDICTS at its worst finding.
NOT_APPLICABLE, PASS, REVIEW, UNKNOWN, FAIL = (np.int8(rank) for rank in range(len(FINDINGS)))
CODE_VERDICTS: tuple[CodeVerdict, ...] = ("not_covered", "complies", "incomplete", "incomplete", "fails")
RANKS = np.array([VERDICTS.index(word) for word in CODE_VERDICTS], dtype=np.int8)  # the same, as places in VERDICTS


def earned(of_codes: Array, separation_open: Array) -> Array:
    """Give each site's verdict from the worst among its codes. Both are places in VERDICTS.

    Every verdict on a whole site comes from here. It complies only when all of these hold:
    1. Some requirement that is the engineer's own is known to apply, so that the worst is not `not_covered`.
    2. No requirement fails, whoever's it is, and none of the engineer's own is open.
    3. The separation of each unit whose liquid can burn is settled: by a code, the benchmark or an attestation.
    """
    covered = of_codes > VERDICTS.index("not_covered")
    return np.where(covered & separation_open, np.maximum(of_codes, VERDICTS.index("incomplete")), of_codes)


def earned_findings(worst_findings: Array, separation_open: Array) -> Array:
    """Do as `earned` does, for sites that are held by their worst findings. An open separation is a review."""
    ranks = RANKS[worst_findings]
    return np.where(earned(ranks, separation_open) > ranks, REVIEW, worst_findings)


def with_unread_input(verdict: str) -> CodeVerdict:
    """The verdict that stands when some of the input could not be read: a failure, or else `incomplete`."""
    return "fails" if verdict == "fails" else "incomplete"


def worst(verdicts: Iterable[CodeVerdict]) -> CodeVerdict:
    """The worst of some verdicts."""
    return max(verdicts, key=VERDICTS.index, default="not_covered")


def worst_of_sites(verdicts: Iterable[CodeVerdict]) -> CodeVerdict:
    """The verdict of a fleet, from those of its sites. A site that no code covers keeps the fleet from complying."""
    found = set(verdicts)
    verdict = worst(found)
    if "not_covered" in found and verdict in ("complies", "departures"):
        return "not_covered"
    return verdict
