"""The fault trees that ship with the product."""

from pathlib import Path


def shipped_tree(name: str) -> Path | None:
    """The file of the shipped fault tree with this name, if there is one."""
    return next((path for path in Path(__file__).parent.glob("*.yaml") if path.stem == name), None)
