"""A section whose validator is built only when a value needs it, since most files use few of their sections."""

from threading import Lock
from typing import Annotated, Any, TypeVar

from pydantic import BaseModel, GetJsonSchemaHandler, TypeAdapter
from pydantic_core import CoreSchema, core_schema

_Model = TypeVar("_Model", bound=BaseModel)
_BUILDING = Lock()  # the server validates in several threads


class _Options(dict[str, Any]):
    """What a caller asked of pydantic, such as `extra="ignore"`."""


def passed_on(options: dict[str, Any]) -> dict[str, Any]:
    """The arguments of `model_validate`, so that they reach these sections too."""
    return {**options, "context": _Options(options)}


class _OnDemand:
    def __get_pydantic_core_schema__(self, model: type[BaseModel], _: object) -> CoreSchema:
        def read(data: object, info: core_schema.ValidationInfo) -> BaseModel:
            if isinstance(data, model):
                return data
            options = info.context if isinstance(info.context, _Options) else {}
            return _built(model).model_validate(data, **passed_on(options))

        def dump(value: BaseModel, as_its_type: core_schema.SerializerFunctionWrapHandler) -> Any:
            _built(model)
            return as_its_type(value)

        dumping = core_schema.wrap_serializer_function_ser_schema(dump, schema=core_schema.any_schema())
        return core_schema.with_info_plain_validator_function(read, serialization=dumping, metadata={"model": model})

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        own = TypeAdapter(_built(schema["metadata"]["model"])).core_schema
        return handler(core_schema.definitions_schema(own, []))


def _built(model: type[BaseModel]) -> type[BaseModel]:
    with _BUILDING:
        model.model_rebuild()
    return model


OnDemand = Annotated[_Model, _OnDemand()]
