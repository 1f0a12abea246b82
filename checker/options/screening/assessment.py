"""From measures to candidates: each one checked and assessed, with whatever stops it from being recommended."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from checker.compliance.findings.remit import Remit
from checker.compliance.language.evaluator import Evaluator
from checker.compliance.packs.exports import exported
from checker.compliance.packs.pack import Pack
from checker.hazards.assessment import assess_installation
from checker.hazards.fire.means import mean_risks
from checker.hazards.fire.results import FireRisk
from checker.hazards.setting import Setting
from checker.installation.columns import Sites
from checker.installation.model import Installation
from checker.installation.paths.changes import changed
from checker.options.deciding.weighing import Weights
from checker.options.measures.measure import Measure
from checker.options.screening.benchmark import BenchmarkScreen
from checker.options.screening.candidates import Candidate, Obstacle
from checker.options.screening.obstacles import CodeScreen, verdicts_by_code
from checker.options.screening.protection import Protection
from checker.options.screening.pruning import is_needless, without_repeats
from checker.options.screening.tolerability import criteria_path, tolerability
from checker.probability.sampling import Sampler


def assess_measures(
    installation: Installation,
    measures: Sequence[Measure],
    packs: Sequence[Pack],
    sampler: Sampler,
    benchmarks: Mapping[str, Pack] = {},
    stand_in: bool = True,
) -> list[Candidate]:
    """Check and assess the design that each measure gives. The first measure is the design as described.

    Combinations that would say nothing new are left out.
    """
    designs = [changed(installation, measure.settings) for measure in measures]
    evaluator = Evaluator(Sites.of(designs))
    remit = Remit.of(designs, benchmarks)
    by_code = [remit.judge(pack, evaluator) for pack in packs]
    screens, verdicts = list(map(CodeScreen, by_code)), verdicts_by_code(by_code, remit)
    protection = Protection(evaluator.sites, _changed_sections(measures))
    benchmark = BenchmarkScreen(by_code if stand_in else [], remit, protection)
    obstacles = _obstacles(measures, screens, benchmark, protection)
    ruled_out = {site for site, measure in enumerate(measures) if site and (obstacles[site] or measure.saving_only)}
    built_in = {measure.part_names: site for site, measure in enumerate(measures) if measure.parts or not site}

    # A quick run at the inputs' means is enough for an option that is ruled out, and to prune the combinations.
    quick = sorted({*ruled_out, *built_in.values()})
    fires = dict(zip(quick, mean_risks([designs[site] for site in quick], sampler), strict=True))
    passes = {parts: not obstacles[site] for parts, site in built_in.items()}
    losses = _annual_losses({parts: fires[site] for parts, site in built_in.items()})

    def candidate(site: int) -> Candidate:
        """Assess the risk of the design at this place, and put it with its verdicts and obstacles."""
        design, setting = designs[site], Setting(sampler, exported(packs, evaluator, site), brief=site > 0)
        risk = assess_installation(design, setting, fire=fires[site] if site in ruled_out else None)
        taken = protection.taken_away(site)
        only_adds = bool(protection.adds[site]) and not taken
        judged = tolerability(design, risk)
        option = Candidate(measures[site], design, risk, verdicts[site], obstacles[site], judged, taken, only_adds)
        return replace(option, benchmark=benchmark.outcome(site))

    kept = (site for site, each in enumerate(measures) if not is_needless(each, site in ruled_out, passes, losses))
    return without_repeats([candidate(site) for site in kept])


def _annual_losses(fires: Mapping[tuple[str, ...], FireRisk | None]) -> dict[tuple[str, ...], float]:
    """The mean loss a year of each combination that has one, by the names of its parts."""
    return {parts: fire.annual_loss.mean for parts, fire in fires.items() if fire and fire.annual_loss}


def _changed_sections(measures: Sequence[Measure]) -> set[str]:
    """The top-level keys under which any measure changes a fact. A change to the plan changes the exposures too."""
    sections = {path.partition(".")[0] for measure in measures for path in measure.settings}
    if "plan" in sections:
        sections.add("exposures")
    return sections


def _obstacles(
    measures: Sequence[Measure], screens: Sequence[CodeScreen], benchmark: BenchmarkScreen, protection: Protection
) -> list[tuple[Obstacle, ...]]:
    """What rules out each measure. The benchmark is not law, so its reviews do not if nothing would then be left."""
    by_codes = [_code_obstacles(site, measure, screens, protection) for site, measure in enumerate(measures)]
    found = [own or benchmark.obstacles(site) for site, own in enumerate(by_codes)]
    if all(found):
        return [own or benchmark.obstacles(site, reviews=False) for site, own in enumerate(by_codes)]
    return found


def _code_obstacles(
    site: int, measure: Measure, screens: Sequence[CodeScreen], protection: Protection
) -> tuple[Obstacle, ...]:
    """What rules out one measure, under every code."""
    weakens = bool(measure.weakens or protection.taken_away(site))
    saves = min(measure.initial_cost or 0.0, measure.annual_cost or 0.0) < 0
    return tuple(obstacle for screen in screens for obstacle in screen.obstacles(site, weakens, saves, protection))


def with_risk_obstacles(candidates: Sequence[Candidate], weights: Weights) -> list[Candidate]:
    """Add the obstacles that come from risk: less safety than now, or an intolerable risk to life."""
    return with_intolerable(
        [replace(c, obstacles=(*c.obstacles, *_less_safe(c, weights))) for c in candidates], weights
    )


def with_intolerable(found: Sequence[Candidate], weights: Weights) -> list[Candidate]:
    """Rule out each option whose risk to life is intolerable.

    Where the file picks no criteria, a risk that all the default sets reject gives way to any that they do not.
    """
    way_out = any(not c.obstacles and not _intolerable(c) and weights.npv(c) is not None for c in found)
    return [
        replace(c, obstacles=(*c.obstacles, *_intolerable(c))) if way_out or criteria_path(c.design) else c
        for c in found
    ]


def _less_safe(option: Candidate, weights: Weights) -> list[Obstacle]:
    """The obstacles of an option that raises the risk to life, or takes protection away.

    A model that does not see the protection that an option takes away cannot show that to be harmless.
    """
    found = []
    if weights.lives_saved(option) < 0:
        found.append(Obstacle("", "risk-to-life", "", "The risk to life does not rise.", "riskier"))
    unseen = option.takes_away and not weights.lives_saved(option) and not weights.relief(option)
    if option.measure.saving_only or unseen:
        found.append(Obstacle("", "protection", "", "No protection is taken away.", "weakens", option.takes_away))
    return found


def _intolerable(option: Candidate) -> list[Obstacle]:
    """The obstacle of an option whose risk to life is intolerable under every set of criteria in use."""
    if any(judged.verdict != "intolerable" for judged in option.tolerability):
        return []
    path = criteria_path(option.design) or "economics.criteria"
    return [
        Obstacle(path, "tolerability", judged.criteria.name, "The risk to life must be tolerable.", "intolerable")
        for judged in option.tolerability[:1]
    ]
