"""Fire spread between compartments, for an installation that gives the facts."""

from checker.hazards.assumptions import NoExchangeRate
from checker.hazards.results import NotAssessed
from checker.hazards.setting import Setting
from checker.hazards.spread.losses import spread_risk
from checker.hazards.spread.needs import lacking
from checker.hazards.spread.results import SpreadRisk
from checker.installation.model import Installation
from checker.phrase import Phrase, say


def assess_spread(installation: Installation, setting: Setting) -> SpreadRisk | NotAssessed:
    """One site's risk from fire spread between compartments, or what it lacks."""
    if not (installation.compartments or installation.grid.rows or installation.grid.columns):
        return NotAssessed(Phrase("No fire compartments are described."), ("compartments",))

    if missing := tuple(dict.fromkeys(lacking(installation))):
        return NotAssessed(Phrase("The fire spread model needs facts that the file does not give."), missing)
    try:
        return spread_risk(installation, setting.sampler)
    except NoExchangeRate as error:
        return NotAssessed(say("Ignitions cannot go by insured value: the default {}.", error.reason))
