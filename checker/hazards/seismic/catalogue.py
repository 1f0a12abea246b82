"""Finding a fragility by name, among the user's own and then the published ones."""

from collections.abc import Iterable
from functools import cache
from pathlib import Path

from checker.errors import InputError, quoted, suggestion
from checker.installation.apparatus.fragility import FragilityModel
from checker.installation.model import Installation
from checker.storage.models import Strict, validate
from checker.storage.tree import Place, read_document

_VARIANTS = {True: "anchored", False: "unanchored"}


class _File(Strict):
    models: tuple[FragilityModel, ...]


@cache
def published() -> tuple[FragilityModel, ...]:
    """Read the published fragility models that ship with the product."""
    return validate(_File, read_document(Path(__file__).with_suffix(".yaml"))).models


def _key(name: str) -> str:
    """A model's name without case, spaces or punctuation, for looking it up."""
    return "".join(filter(str.isalnum, name.casefold()))


def _by_name(models: Iterable[FragilityModel]) -> dict[str, FragilityModel]:
    """Index models by their whole names, and by the part before any comma."""
    return {_key(name): model for model in models for name in (str(model.name), str(model.name).partition(",")[0])}


class Catalogue:
    def __init__(self, installation: Installation) -> None:
        self.installation, self.own = installation, dict[str, FragilityModel]()
        for at, model in enumerate(installation.risk.seismic.models):
            if self.own.setdefault(_key(str(model.name)), model) is not model:
                place = ("risk", "seismic", "models", at, "name")
                raise InputError(installation.problem(place, f"{quoted(model.name)} is already taken; choose another"))
        self.models = _by_name(published()) | self.own

    def unanchored(self, name: str) -> FragilityModel | None:
        """The model's curve for a unit that is not anchored, if it has one."""
        stem = _key(name).removesuffix("unanchored").removesuffix("anchored")
        return self.models.get(stem + _VARIANTS[False])

    def find(self, name: str, anchored: bool | None, place: Place) -> FragilityModel | None:
        """Look up a fragility model by name. None if it turns on the anchoring, and that is not known."""
        key = _key(name)
        if key in self.models:
            if anchored is not None and key.endswith("anchored") and key.endswith("unanchored") == anchored:
                fault = f"{quoted(name)} contradicts anchored: {str(anchored).lower()}; leave off its last word"
                raise InputError(self.installation.problem(place, fault))
            return self.models[key]
        if all(key + variant in self.models for variant in _VARIANTS.values()):
            return None if anchored is None else self.models[key + _VARIANTS[anchored]]
        fix = suggestion(name, (str(model.name) for model in self.models.values()))
        fix = fix or "define it under risk.seismic.models, or give a nominal_resistance in its place"
        raise InputError(self.installation.problem(place, f"{quoted(name)} is not a known model; {fix}"))
