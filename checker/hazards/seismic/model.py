"""The earthquake hazard's entry point. The model is loaded only for a file that describes an earthquake."""

from checker.hazards.results import NotAssessed
from checker.hazards.seismic.results import SeismicRisk
from checker.hazards.setting import Setting
from checker.installation.model import Installation
from checker.phrase import Phrase


def assess_seismic(installation: Installation, setting: Setting) -> SeismicRisk | NotAssessed:
    """One site's earthquake risk, or what it lacks. A file that describes no earthquake is not assessed."""
    building = installation.building
    sections = (installation.site, installation.risk.seismic, building.survey)
    if not (
        any(section != type(section).model_construct() for section in sections)
        or installation.equipment
        or any(unit.model or unit.nominal_resistance or unit.median_capacity for unit in installation.transformers)
        or building.fragility_model
    ):
        return NotAssessed(Phrase("No earthquake is described."), ("site",))

    from checker.hazards.seismic.substation import assess_substation  # it loads scipy

    return assess_substation(installation, setting)
