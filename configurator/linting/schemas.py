"""JSON Schemas, for editors."""

from typing import Any

from configurator.knowledge.correspondence import CorrespondenceSpec
from configurator.knowledge.schemas.catalog import CatalogSpec
from configurator.knowledge.schemas.common import Spec
from configurator.knowledge.translations import TranslationsSpec
from configurator.reading.values.vocabulary import VocabularySpec

# We read every scalar as text. An editor takes `204` for a number and `yes` for either.
_AS_AN_EDITOR_SEES = {"string": ["string", "number", "boolean"], "boolean": ["boolean", "string"]}


def json_schemas() -> dict[str, dict[str, Any]]:
    """Makes the schemas, by file name. Only `format` is required, since a file may override a single key."""
    models: dict[str, type[Spec]] = {
        "catalog": CatalogSpec,
        "translations": TranslationsSpec,
        "vocabulary": VocabularySpec,
        "correspondence": CorrespondenceSpec,
    }
    schemas = {name: _relaxed(model.model_json_schema()) for name, model in models.items()}
    sections = schemas["catalog"]["properties"]
    sections["rules"] = {"type": "array", "items": {"$ref": "#/$defs/RuleSpec"}}
    sections["bases"] = sections["families"]
    for schema in schemas.values():
        schema["properties"]["format"] = {"enum": [1, "1"]}
        schema |= {"$schema": "https://json-schema.org/draft/2020-12/schema", "required": ["format"]}
    return {f"{name}.schema.json": schema for name, schema in schemas.items()}


def _relaxed(node: Any, is_names: bool = False) -> Any:
    """Drops what would make an editor refuse a sound file. With `is_names`, the keys are ours, and no keywords."""
    if isinstance(node, list):
        return [_relaxed(item) for item in node]
    if not isinstance(node, dict):
        return node
    if is_names:
        return {name: _relaxed(inner) for name, inner in node.items()}
    kept = {
        key: _relaxed(inner, key == "properties")
        for key, inner in node.items()
        if key not in ("required", "title", "default")
    }
    if kept.get("type") in _AS_AN_EDITOR_SEES:
        kept["type"] = _AS_AN_EDITOR_SEES[kept["type"]]
    return kept
