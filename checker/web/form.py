"""The form, described from the installation model. Every key has one of a few shapes, which the page has editors for.

| Shape | Holds |
| `value` | One value: typed, chosen from `choices`, or attached |
| `group` | Its `fields`, each under a `key` |
| `list` | Any number of its `item` |
| `row` | A list with exactly these `parts` |
| `table` | A `value` under each key that the user adds; with `facts`, the keys are facts' paths |
| `either` | A `plain` value, or one of its `ways` under that way's key |
| `same` | The entry of SHAPES that `as` names, which lets a shape hold itself |
"""

import re
from collections.abc import Iterable, Mapping
from typing import Any, get_args, get_origin

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from checker.installation.fields.attachments import Attachment
from checker.installation.fields.compound import Keys, Several, Table
from checker.installation.fields.estimates import FAMILIES, Uncertain
from checker.installation.fields.kinds import (
    Currency,
    Flag,
    Kind,
    Magnitude,
    Number,
    Rating,
    Text,
    Words,
    kind_of,
    shown,
)
from checker.installation.model import Installation
from checker.installation.outdoors.plan import PointList
from checker.installation.paths.facts import Fact
from checker.installation.premises.layout import TwoIds
from checker.installation.premises.survey import Score
from checker.storage.models import inner_model
from checker.web.measures import example_in, table_units, unit_in

Spec = dict[str, Any]

_TEXT: Spec = {"shape": "value"}
_WAYS = [
    {"key": key, "label": label, "shape": "list", "item": {"shape": "same", "as": "member"}}
    for key, label in (("series", "All of these, in series"), ("parallel", "Any of these, in parallel"))
]
SHAPES = {"member": {"shape": "either", "plain": _TEXT | {"required": True}, "ways": _WAYS}}

# By a path or its last key: what the model's own types do not say.
_MAPPINGS: dict[str, Spec] = {
    "set": {"shape": "table", "facts": "any", "label": "Changes", "help": "Each fact that it changes."},
    "facts": {"shape": "table", "facts": "any", "help": "The decision lapses when one of these changes."},
    "evidence": {"shape": "table", "facts": "stated", "value": _TEXT, "help": "The drawing that shows each fact."},
    "specified": {
        "shape": "table",
        "facts": "stated",
        "value": {"shape": "list", "item": _TEXT},
        "help": "Each fact that a design chose, with the clauses that ask for it.",
    },
    "custom": {"shape": "table", "keys": _TEXT | {"label": "Its name in your pack"}, "value": _TEXT},
    "exchange_rates": {"shape": "table", "keys": _TEXT | {"label": "Currency"}, "value": _TEXT},
    "arrangement": {"shape": "either", "ways": _WAYS, "help": "What service needs; without it, every item."},
}
_CHOSEN_FROM = {"jurisdiction": "places", "project.own_copies.code": "codes"} | {
    f"{decisions}.{key}": f"{key}s"
    for decisions in ("attestations", "departures")
    for key in ("code", "rule", "subject")
}
_LABELS = {
    "id": "Short name",
    "format": "File format",
    "pcb": "PCBs",
    "by_others": "Left to others",
    "standard": "Your own standard",
    "risk": "Risk assumptions",
    "site": "Site and earthquake",
    "grid": "Grid of compartments",
    "walls": "Walls between compartments",
    "plan": "Plan of the yard",
    "custom": "Facts of your own packs",
    "options": "Your own options",
    "attestations.by": "Attested by",
    "attestations.why": "Grounds",
    "options.versus": "Measured against",
}
_HELP = {
    "by_others": "Name who answers for a discipline, and its questions are not asked. A stated failure still fails.",
    "options": "Other designs to compare, in place of the built-in measures.",
    "plan.transformers.id": "The name that it has under Transformers.",
}
_NOT_FACTS = (  # blank is not unknown
    *("risk.", "economics.", "options.", "project.", "plan.", "transformers.count"),
    *("departures.", "by_others.", "benchmark", "standard."),
)
_MONEY = re.compile(r"cost|value|loss")
_RATINGS = ["none", "30 min", "1 h", "90 min", "2 h", "3 h", "4 h"]


def form_of(custom: Iterable[Fact] = ()) -> Spec:
    """Describe the whole form but for the codes, which have a picker. `custom` are the facts of users' own packs."""
    own: dict[str, dict[str, Spec]] = {}
    for fact in custom:
        section, _, key = fact.path.rpartition(".")
        own.setdefault(section, {})[key] = _named(key, fact.label, fact.meaning) | _of_kind(fact.kind, fact.example)
    form = _group(Installation, "", own)
    return form | {"fields": [spec for spec in form["fields"] if spec["key"] != "codes"]}


def _named(key: str, label: str | None = None, meaning: str | None = None) -> Spec:
    """A field's key, label and help."""
    label = label or key.replace("_", " ")
    return {"key": key, "label": label[:1].upper() + label[1:], "help": (meaning or "").replace("`", '"')}


def _group(model: type[BaseModel], prefix: str, custom: Mapping[str, Mapping[str, Spec]]) -> Spec:
    """Describe the editors of a model's fields, as one group of the form."""
    fields = [
        _named(key, _LABELS.get(prefix + key, field.title), _HELP.get(prefix + key, field.description))
        | _of_field(prefix + key, field, custom)
        for key, field in model.model_fields.items()
        if prefix + key != "project.backdrop"  # which the Plan tab sets, so that no new picture keeps an old scale
    ]
    return {"shape": "group", "fields": fields}


def _of_field(path: str, field: FieldInfo, custom: Mapping[str, Mapping[str, Spec]]) -> Spec:
    """Describe the editor of one of the model's fields."""
    key, origin = path.rpartition(".")[2], get_origin(field.annotation)
    if kind := kind_of(field):
        spec = _of_kind(kind, field.examples[0] if field.examples else None) | {"required": field.is_required()}
        if path in _CHOSEN_FROM:
            return spec | {"from": _CHOSEN_FROM[path], "example": None, "help": ""}
        if re.fullmatch(r"plan\.\w+\.id", path):
            return spec | {"example": None, "help": _HELP.get(path, "Its name on the plan and in findings.")}
        money = isinstance(kind, Number) and bool(_MONEY.search(key)) and "prices" not in path
        return spec | {"money": money, "optional": path.startswith(_NOT_FACTS)}
    if path in custom:
        return {"shape": "group", "fields": list(custom[path].values())}
    if origin is dict:
        return _MAPPINGS[key]
    inner = inner_model(field.annotation)
    spec = _group(inner, f"{path}.", custom) if inner else _of_kind(get_args(get_args(field.annotation)[0])[1])
    return {"shape": "list", "item": spec} if origin is tuple else spec


def _of_kind(kind: Kind, example: object = None) -> Spec:
    """Describe the editor for a kind of value."""
    match kind:
        case Uncertain():
            plain = _of_kind(kind.measure, example)
            ways = [_distribution(family, plain | {"example": None}) for family in FAMILIES]
            ways += [_named(key) | _of_kind(keys) for key, keys in kind.origins.items()]
            return {"shape": "either", "plain": plain, "ways": ways}
        case Keys():
            fields = [
                _named(key) | _of_kind(own) | {"required": key in kind.required} for key, own in kind.kinds.items()
            ]
            return {"shape": "group", "fields": fields}
        case Several():
            return {"shape": "list", "item": _of_kind(kind.item)}
        case Table():
            keys = _of_kind(kind.key) | {"label": "A new row", "help": f"Give {kind.key.hint()}."}
            return {"shape": "table", "keys": keys, "value": _of_kind(kind.value)}
        case TwoIds():
            return {"shape": "row", "parts": [_TEXT | {"label": label} for label in ("One side", "The other side")]}
    return _TEXT | _value(kind, example)


def _distribution(family: str, value: Spec) -> Spec:
    """Describe the editor of a probability distribution: a row with an input for each of its parameters."""
    part = (_TEXT if family == "beta" else value) | {"required": True}
    parts = [part | {"label": name.capitalize().replace("Sd", "Standard deviation")} for name in FAMILIES[family]]
    return _named(family, family.replace("pert", "PERT")) | {"shape": "row", "parts": parts}


def _value(kind: Kind, example: object) -> Spec:
    """Describe the input for a single value: its choices, its unit and its example."""
    spec: Spec = {"example": example_in(example, kind)}
    match kind:
        case Flag():
            return {"choices": [[True, "Yes"], [False, "No"]]}
        case Words():
            return {"choices": [[word, _named(shown(word))["label"]] for word in kind.words]}
        case Attachment():
            return {"input": "file", "accept": kind.accept}
        case PointList():
            return spec | {"input": "points", "unit": unit_in(Magnitude("m"))}
        case Text():
            return spec | {"free": True, "input": "prose" if kind.most > Text.most else None}
        case Magnitude():
            return spec | {"unit": unit_in(kind, example), "table_units": table_units(kind)}
        case Rating():
            return spec | {"suggestions": _RATINGS, "table_units": ["min", "h"]}
        case Score():
            return spec | {"suggestions": kind.schema()["examples"]}
        case Currency():
            return spec | {"free": True}
    return spec
