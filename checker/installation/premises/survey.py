"""The survey behind the seismic risk index. Each condition is held as its score, with the text that was written."""

from functools import cache
from pathlib import Path
from typing import Annotated, Any

from checker.errors import quoted, suggestion
from checker.installation.fields.kinds import Kind, about, fold
from checker.installation.fields.section import Section
from checker.quantities.numbers import parse_number
from checker.quantities.units import PLAIN, Quantity
from checker.storage.tree import read_document

_YEARS = (1850, 2200)


@cache
def _scales() -> dict[str, dict[str, Any]]:
    """Read the scoring scales in survey.yaml."""
    return dict(read_document(Path(__file__).with_suffix(".yaml")).data)


def _squeezed(text: str) -> str:
    """A text without its case, spaces, hyphens and underscores."""
    return fold(text).replace(" ", "")


class Score(Kind):
    """A condition in words, a year or a rating on one of the scales in survey.yaml, or the score itself."""

    least, most = 1.0, 10.0

    def __init__(self, scale: str) -> None:
        self.scale = scale

    def parse(self, text: str) -> Quantity:
        if (score := self._score(text)) is None:
            fix = suggestion(text, _scales()[self.scale].get("words", ())) or f"give {self.hint()}"
            raise ValueError(f"{quoted(text)} is not on this scale; {fix}")
        return Quantity(score, PLAIN, text)

    def _score(self, text: str) -> float | None:
        """Find a text's score on this scale, from a word, a year, a rating or a score; None if it has none."""
        scale = _scales()[self.scale]
        for word, score in scale.get("words", {}).items():
            if _squeezed(word) == _squeezed(text):
                return float(score)
        digits = text.lower().removeprefix("score")
        try:
            number = float(parse_number(digits))
        except ValueError:
            return None
        bare = digits == text.lower()
        least, most = map(float, scale.get("range", _YEARS))
        if bare and "up_to" in scale and least <= number <= most:
            return float(next((s for top, s in scale["up_to"].items() if number <= float(top)), scale["above"]))
        return number if self.least <= number <= self.most and not (bare and "range" in scale) else None

    def dump(self, value: Quantity) -> str:
        return value.text

    def schema(self) -> dict[str, Any]:
        return {"type": ["string", "number", "null"], "examples": list(_scales()[self.scale].get("words", ()))}

    def hint(self) -> str:
        scale = _scales()[self.scale]
        words = list(scale.get("words", ()))
        if "range" in scale:
            return ", ".join(["a rating from {} to {}".format(*scale["range"]), *words, 'or a score as "score 7.5"'])
        return ", ".join([*(words or ["a year"]), "or a score from 1 to 10"])


class SiteSurvey(Section):
    """The substation's conditions. The building's year and structure also count, from building.survey."""

    geology: Annotated[Quantity | None, Score("geology")] = about(
        "geology", "The ground; deep is more than 15 m.", "rock", fixed=True
    )
    topography: Annotated[Quantity | None, Score("topography")] = about(
        "topography", "The lie of the land.", "flat", fixed=True
    )
    liquefaction: Annotated[Quantity | None, Score("liquefaction")] = about(
        "liquefaction", "None on rock or clay; low above 30 SPT blows, high below 20.", "low", fixed=True
    )
    equipment_year: Annotated[Quantity | None, Score("equipment_year")] = about(
        "equipment year", "When the equipment was made.", 1972
    )
    equipment_class: Annotated[Quantity | None, Score("equipment_class")] = about(
        "equipment class", "Sensitivity to lateral force, by voltage.", "315 kV", fixed=True
    )
    anchoring: Annotated[Quantity | None, Score("anchoring")] = about(
        "anchoring", "How much of the heavy equipment is anchored.", "half"
    )
    foundations: Annotated[Quantity | None, Score("foundations")] = about(
        "foundations", "What the heavy equipment stands on.", "monolithic"
    )
    steel_frames: Annotated[Quantity | None, Score("steel_frames")] = about(
        "steel frames", "The yard's frames and their bracing.", "bolted lattice"
    )
    conductor_crossings: Annotated[Quantity | None, Score("conductor_crossings")] = about(
        "conductor crossings", "Crossings of overhead conductors; newer clamps date from 1975.", "few"
    )
    control_panels: Annotated[Quantity | None, Score("control_panels")] = about(
        "control panels", "Anchoring of the control panels.", "anchored"
    )
    generator: Annotated[Quantity | None, Score("generator")] = about(
        "emergency generator", "Its anchoring and upkeep.", "doubtful"
    )
    protection_redundancy: Annotated[Quantity | None, Score("protection_redundancy")] = about(
        "protection redundancy", "Whether protection is duplicated, and kept apart.", "separated"
    )
    relay_year: Annotated[Quantity | None, Score("relay_year")] = about(
        "relay year", "When the protection and auxiliary relays were made.", 1985
    )
    strategic_importance: Annotated[Quantity | None, Score("substation_importance")] = about(
        "strategic importance", "The owner's rating of the substation, which sets the consequence.", 30, fixed=True
    )


class BuildingSurvey(Section):
    """The control building's conditions. The geology also counts, from site.survey."""

    design_year: Annotated[Quantity | None, Score("building_year")] = about(
        "building's design year", "When the building was designed.", 1965
    )
    structure: Annotated[Quantity | None, Score("structure")] = about(
        "load-bearing structure", "What carries the building.", "braced steel"
    )
    irregularity: Annotated[Quantity | None, Score("irregularity")] = about(
        "geometric irregularity", "Irregularity of its shape.", "none"
    )
    roof_and_floor: Annotated[Quantity | None, Score("roof_and_floor")] = about(
        "roof and floor", "Their mass and anchoring.", "partly anchored"
    )
    condition: Annotated[Quantity | None, Score("condition")] = about(
        "building's condition", "The state of its materials.", "sound"
    )
    strategic_importance: Annotated[Quantity | None, Score("building_importance")] = about(
        "building's importance", "The owner's rating or the occupancy, whichever scores higher.", 0.8, fixed=True
    )


class BreakerSurvey(Section):
    """A circuit breaker's conditions. The geology and the consequence are the substation's."""

    voltage_class: Annotated[Quantity | None, Score("voltage_class")] = about(
        "voltage class", "Sensitivity to lateral force, by voltage.", "315 kV", fixed=True
    )
    design_year: Annotated[Quantity | None, Score("breaker_year")] = about("design year", "When it was designed.", 1972)
    support: Annotated[Quantity | None, Score("support")] = about("support", "The frame that it stands on.", "rigid")
    mass: Annotated[Quantity | None, Score("mass")] = about("centre of mass", "Where its mass lies.", "mid-height")
    conductor_slack: Annotated[Quantity | None, Score("conductor_slack")] = about(
        "conductor slack", "Sag in the flexible conductors to its neighbours.", "adequate"
    )
    rigid_span: Annotated[Quantity | None, Score("rigid_span")] = about(
        "rigid span", "Span of its rigid connections.", "up to 6 m"
    )
