"""The JSON Schema of a model or a result."""

from typing import Any

from pydantic import TypeAdapter
from pydantic.json_schema import GenerateJsonSchema


class _Generator(GenerateJsonSchema):
    """In the order of the fields, and without defaults: a fact that is left out is unknown, not preset."""

    def sort(self, value: dict[str, Any], parent_key: str | None = None) -> dict[str, Any]:
        """Leave the keys in the order of the fields."""
        return value

    def default_schema(self, schema: Any) -> dict[str, Any]:
        """Describe a field without its default."""
        return self.generate_inner(schema["schema"])

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def schema_of(model: type) -> dict[str, Any]:
    """Give the JSON Schema of a model or a dataclass."""
    return {"$schema": _Generator.schema_dialect, **TypeAdapter(model).json_schema(schema_generator=_Generator)}
