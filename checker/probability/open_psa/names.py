"""What the files define, and which definition a name means."""

from typing import NamedTuple

from checker.errors import quoted
from checker.probability.open_psa.elements import Element

Scope = tuple[str, ...]

_VALUES = ("define-basic-event", "define-house-event", "define-parameter")
_MEMBERS = ("define-gate", *_VALUES, "define-CCF-group", "define-component")
_CONTAINERS = {
    "opsa-mef": ("define-fault-tree", "model-data", "define-CCF-group"),
    "define-fault-tree": _MEMBERS,
    "define-component": _MEMBERS,
    "model-data": _VALUES,
}
_UNSOLVED = {
    "define-event-tree": "event trees",
    "define-initiating-event": "event trees",
    "define-rule": "event trees",
    "define-alignment": "phases",
    "define-substitution": "substitutions",
    "define-extern-library": "external functions",
    "define-extern-function": "external functions",
}


class Definition(NamedTuple):
    name: str  # a private one's is its whole path
    element: Element
    scope: Scope

    @property
    def kind(self) -> str:
        """What it defines, such as `gate` or `parameter`."""
        return self.element.tag.removeprefix("define-")


class Names:
    """Events and parameters have names apart. Each is known by its path, and if it is public by its name too."""

    def __init__(self) -> None:
        self.definitions: list[Definition] = []
        self.members: dict[Element, list[Definition]] = {}  # of each common-cause group
        self._known: dict[tuple[bool, str], Definition] = {}

    def collect(self, container: Element, scope: Scope = (), private: bool = False) -> None:
        """Record every definition in a container and in those within it. Refuse what cannot be solved."""
        for element in container.body():
            if what := _UNSOLVED.get(element.tag):
                raise element.refuse(f"<{element.tag}> is not supported; remove it to solve the trees without {what}")
            element.expect(_CONTAINERS[container.tag])
            role = element.attributes.get("role", "private" if private else "public")
            if role not in ("public", "private"):
                raise element.refuse(f"the role {quoted(role)} is not supported; use public or private")
            hidden = role == "private"
            if element.tag in _CONTAINERS:
                self.collect(element, scope if element.tag == "model-data" else (*scope, element.get("name")), hidden)
            elif element.tag == "define-CCF-group":
                self.definitions.append(Definition(element.get("name"), element, scope))
                members = (member for part in element.body() if part.tag == "members" for member in part.body())
                self.members[element] = [self._add(member, scope, hidden) for member in members]
            else:
                self.definitions.append(self._add(element, scope, hidden))

    def _add(self, element: Element, scope: Scope, private: bool) -> Definition:
        """Record one definition under its name and its path. Refuse a name that something else has."""
        path = ".".join((*scope, element.get("name")))
        definition = Definition(path if private else element.get("name"), element, scope)
        is_parameter = definition.kind == "parameter"
        for name in (definition.name, path):
            first = self._known.get((is_parameter, name))
            if first and (is_parameter or first.kind != definition.kind or first.name != definition.name):
                place = f"{first.element.place.file}:{first.element.place.line}"
                raise element.refuse(f"{quoted(name)} is already defined, as a {first.kind}, at {place}; keep one")
        self._known[is_parameter, definition.name] = self._known[is_parameter, path] = definition
        return definition

    def find(self, reference: Element, scope: Scope) -> Definition | None:
        """Find the definition that a reference means, if there is one.

        It is sought in its own container first, then among the public names and whole paths, then further out.
        """
        reference.body(0)
        scopes = (scope, (), *(scope[:depth] for depth in range(len(scope) - 1, 0, -1)))
        keys = ((reference.tag == "parameter", ".".join((*outer, reference.get("name")))) for outer in scopes)
        return next((self._known[key] for key in keys if key in self._known), None)
