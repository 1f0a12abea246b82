"""The results that a report shows of one installation. Each is worked out only if its part is wanted."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from checker.compliance.findings.checking import check_in_place
from checker.compliance.findings.demands import Demands, demands_of
from checker.compliance.findings.reach import within_reach
from checker.compliance.findings.results import CheckResult
from checker.compliance.packs.library import Library
from checker.compliance.packs.pack import Pack
from checker.errors import InputError
from checker.hazards.assessment import RiskResult
from checker.installation.model import Installation
from checker.options.assessing import assessed
from checker.options.comparison import compare_options
from checker.options.results import Comparison
from checker.probability.sampling import Sampler
from checker.report.sections.foreseen import likely_harms


@dataclass
class Work:
    """One installation, with its results, each of which is worked out when it is first asked for."""

    installation: Installation
    packs: Sequence[Pack]
    library: Library
    sampler: Sampler
    since: Installation | None = None

    @property
    def name(self) -> str:
        return self.installation.name or self.installation.id

    @cached_property
    def check(self) -> CheckResult:
        """The installation's check against its codes, with the changes since any earlier revision."""
        return check_in_place(self.installation, self.packs, self.library, self.since)

    @cached_property
    def foreseen(self) -> list[str]:
        """What the risk model adds to the check's concerns."""
        return likely_harms(self.installation, self.sampler)

    @cached_property
    def in_reach(self) -> Installation:
        """The installation with the pairs that its check has."""
        return within_reach(self.installation, self.packs, self.library.benchmarks([self.installation.benchmark]))

    @cached_property
    def demands(self) -> Demands:
        """What each code demands of the installation, by topic."""
        return demands_of(self.in_reach, self.packs)

    @cached_property
    def risk(self) -> RiskResult:
        """The risk from each hazard, with the inputs that move it most."""

        return assessed(self.installation, self.packs, self.sampler, sensitivity=True)

    @cached_property
    def comparison(self) -> Comparison | InputError:
        """The options compared, or the fault that stopped that, such as prices in another currency."""

        try:
            benchmarks = self.library.benchmarks([self.installation.benchmark])
            return compare_options(self.installation, self.packs, self.sampler, benchmarks)
        except InputError as error:
            return error

    def inputs(self) -> dict[str, Path]:
        """Every file that has been read so far, by what it is."""
        files = {f"Input {name}": path for name, path in self.installation.files().items()}
        files |= {f"Earlier revision {name}": path for name, path in (self.since.files() if self.since else {}).items()}
        for pack in self.packs:
            files |= pack.files()
        return files
