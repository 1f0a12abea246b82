"""What each site's engineer answers for, and the benchmark that they are measured by, over columns."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from checker.compliance.findings.people.placeholders import is_no_name
from checker.compliance.language.evaluator import Evaluator
from checker.compliance.packs.format import DISCIPLINES
from checker.compliance.packs.judging import Verdicts
from checker.compliance.packs.library import Unasked
from checker.compliance.packs.pack import Pack
from checker.errors import quoted
from checker.installation.columns import Array
from checker.installation.model import ByOthers, Installation
from checker.phrase import FactName, say

HANDED_OVER = tuple(ByOthers.model_fields)
UNNAMED = "a party not yet named"


@dataclass(frozen=True)
class Remit:
    """Each mask has a row for each site.

    `handed` marks, by discipline, the sites that name another party for it. `names_codes` marks those that choose their
    own codes. `benchmarks` marks the sites by what they give as their `benchmark`, and `packs` holds those so named.
    """

    handed: Mapping[str, Array]
    names_codes: Array
    benchmarks: Mapping[str | None, Array]
    packs: Mapping[str, Pack] = field(default_factory=dict)

    @classmethod
    def of(cls, sites: Sequence[Installation], packs: Mapping[str, Pack] = {}) -> "Remit":
        """Read it from whole installations. A benchmark that is not among the `packs` must be a shipped one."""
        names = dict.fromkeys(site.benchmark for site in sites)
        return cls(
            {key: np.array([is_party(getattr(site.by_others, key)) for site in sites]) for key in HANDED_OVER},
            np.array([bool(site.codes) for site in sites]),
            {name: np.array([site.benchmark == name for site in sites]) for name in names},
            packs,
        )

    def take(self, places: Array) -> "Remit":
        """Keep only the sites at these places."""
        return replace(
            self,
            handed={key: sites[places] for key, sites in self.handed.items()},
            names_codes=self.names_codes[places],
            benchmarks={name: sites[places] for name, sites in self.benchmarks.items()},
        )

    def judge(self, pack: Pack, evaluator: Evaluator) -> Verdicts:
        """Run a pack, knowing which of its rules are others' at each site."""
        others = dict(self.handed)
        if isinstance(pack, Unasked):
            others = {key: others.get(key, False) | ~self.names_codes for key in DISCIPLINES}
        return Verdicts(pack, evaluator, others={key: sites for key, sites in others.items() if sites.any()})


def is_party(name: str | None) -> bool:
    """Whether a text names a party, and is neither blank nor a placeholder."""
    return name is not None and not is_no_name(name)


def party_for(installation: Installation, discipline: str) -> str:
    """Name the party that answers for a discipline which is left to others."""
    name = getattr(installation.by_others, discipline, None)
    return str(name) if is_party(name) else UNNAMED


def unnamed_parties(installation: Installation) -> Iterator[str]:
    """Warn of each discipline that is handed to a placeholder."""
    for discipline, name in installation.by_others:
        if name is not None and not is_party(name):
            path = FactName(f"by_others.{discipline}")
            yield say("{} says {}, which names nobody, so it hands nothing over.", path, quoted(name))
