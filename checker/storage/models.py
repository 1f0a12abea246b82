"""Checking a document against a pydantic model, with every fault located and worded for its author."""

from collections.abc import Iterable, Iterator
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ConfigDict, ValidationError
from pydantic_core import ErrorDetails, InitErrorDetails, PydanticCustomError

from checker.errors import InputError, choose_from, suggestion
from checker.phrase import Phrase
from checker.storage.tree import Document, Place

Model = TypeVar("Model", bound=BaseModel)

_MESSAGES = {
    "missing": "is required; add it",
    "model_type": "must hold keys with values, each as `key: value`",
    "dict_type": "must hold keys with values, each as `key: value`",
    "tuple_type": "must be a list: `[a, b]`, or one item a line, each after a dash",
    "string_type": "must be text",
    "string_too_short": "must not be empty",
}


class Strict(BaseModel):
    """An immutable model that refuses keys it does not know."""

    model_config = ConfigDict(extra="forbid", frozen=True, protected_namespaces=())


def validate(model: type[Model], document: Document) -> Model:
    """Read a document as a model, or raise an InputError with all of its faults."""
    if document.data is None:
        raise InputError(document.problem((), "is empty"))
    problems = list(document.faults)
    try:
        result = model.model_validate(document.data, context=document)
    except ValidationError as error:
        found = (document.problem(*fault) for fault in faults_of(model, error))
        explained = {problem.path for problem in problems if not problem.message.startswith("is repeated")}
        problems += (problem for problem in found if problem.path not in explained)
    if problems:
        raise InputError(*problems)
    return result


def faults_of(model: type[BaseModel], error: ValidationError) -> list[tuple[Place, str]]:
    """Turn pydantic's errors into places and plain messages."""
    details = error.errors(include_url=False)
    return [(tuple(s for s in detail["loc"] if s not in ("[key]", "")), _message(model, detail)) for detail in details]


def raise_faults(faults: Iterable[tuple[Place, str]]) -> None:
    """Inside a validator, report any number of faults, each at its own place below the value."""
    details = [
        InitErrorDetails(type=PydanticCustomError("fault", "{text}", {"text": text}), loc=place, input=None)
        for place, text in faults
    ]
    if details:
        raise ValidationError.from_exception_data("input", details)


def inner_model(annotation: Any) -> type[BaseModel] | None:
    """The model that a field holds, alone or in a list or mapping."""
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return annotation
    return next(filter(None, map(inner_model, get_args(annotation))), None)


def _message(model: type[BaseModel], detail: ErrorDetails) -> str:
    """Word one of pydantic's errors for the file's author."""
    kind, context = detail["type"], detail.get("ctx", {})
    if kind == "extra_forbidden":
        return f"unknown key; {_key_fix(model, detail['loc'])}"
    if kind == "value_error":
        said = next(iter(context["error"].args), None)
        return said if isinstance(said, Phrase) else str(context["error"])  # a phrase keeps its typed parts
    if kind == "literal_error":
        return "must be " + str(context["expected"]).replace("'", "")
    if kind == "too_long":
        return f"has more than {context['max_length']} items, which is the limit"
    return _MESSAGES.get(kind, detail["msg"])


def _key_fix(root: type[BaseModel], place: Place) -> str:
    """Say how to mend an unknown key: where it belongs, or what was perhaps meant."""
    model = root
    for step in place[:-1]:
        if step in model.model_fields:
            model = inner_model(model.model_fields[str(step)].annotation) or model
    key, keys = str(place[-1]), [field.alias or name for name, field in model.model_fields.items()]
    if key[:1].isdigit():
        return "inside {...} a comma ends a value, so put quotes around a number that holds one"
    if homes := [".".join(path[:-1]) for path in _paths(root) if path[-1] == key]:
        return f'it belongs under "{homes[0]}"' if homes[0] else "it belongs at the top level, not indented"
    if len(keys) > 12:
        return suggestion(key, keys) or "correct or remove it"
    return choose_from(key, keys)


def _paths(model: type[BaseModel]) -> Iterator[tuple[str, ...]]:
    """Yield the path of every key that a model has, at any depth."""
    for name, field in model.model_fields.items():
        yield (name,)
        if inner := inner_model(field.annotation):
            yield from ((name, *rest) for rest in _paths(inner))
