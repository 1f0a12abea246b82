"""XML as elements that know their lines. No entity is expanded, and nothing is fetched."""

from collections.abc import Collection
from dataclasses import dataclass, field
from xml.parsers import expat

from checker.errors import InputError, Problem, quoted
from checker.phrase import listed
from checker.probability.fault_tree import fault

MAX_DEPTH = 100

_NOTES = ("label", "attributes")  # they describe, and change no result


@dataclass(eq=False)
class Element:
    tag: str
    attributes: dict[str, str]
    place: Problem
    children: list["Element"] = field(default_factory=list)
    text: list[str] = field(default_factory=list)

    def refuse(self, message: str) -> InputError:
        """An error with this message, at the element's line."""
        return InputError(fault(self.place, message))

    def expect(self, tags: Collection[str]) -> None:
        """Refuse the element unless its tag is one of these."""
        if self.tag not in tags:
            few = listed(f"<{tag}>" for tag in tags) if len(tags) <= 8 else "one that docs/fault-trees.md lists"
            raise self.refuse(f"<{self.tag[:60]}> is not supported here; use {few}")

    def get(self, name: str) -> str:
        """The value of an attribute that must be given."""
        if value := self.attributes.get(name):
            return value
        raise self.refuse(f'<{self.tag}> needs {name}="..."')

    def body(self, count: int | None = None) -> list["Element"]:
        """The children that have a meaning; `count` of them, if it is given."""
        body = [child for child in self.children if child.tag not in _NOTES]
        if text := "".join(self.text).strip():
            raise self.refuse(f"the text {quoted(text)} is not supported in <{self.tag}>; put it in a <label>")
        if count is not None and len(body) != count:
            found = listed((f"<{child.tag[:60]}>" for child in body[:5]), "and") if body else "none"
            wanted = "1 element" if count == 1 else f"{count} elements"
            raise self.refuse(f"<{self.tag}> must hold {wanted}, and holds {found}")
        return body

    def label(self) -> str | None:
        """The text of its <label> on one line, if it has one."""
        return next((" ".join("".join(c.text).split()) for c in self.children if c.tag == "label"), None)

    def whole_number(self, name: str) -> int:
        """Read an attribute as a whole number of up to six digits."""
        if not (text := self.get(name)).isdecimal() or len(text) > 6:
            raise self.refuse(f"{name} must be a whole number")
        return int(text)

    def state(self) -> bool:
        """Read its `value` as true or false."""
        self.body(0)
        if self.get("value") not in ("true", "false", "1", "0"):
            raise self.refuse(f"a <{self.tag}> is true or false")
        return self.get("value") in ("true", "1")


def parse(file: str, text: str) -> Element:
    """Parse an XML file's text into its root element. Refuse entities, and nesting that is too deep."""
    parser = expat.ParserCreate()
    open_elements = [Element("", {}, Problem(""))]

    def here(message: str = "") -> Problem:
        """A problem at the line that the parser has reached."""
        return Problem(message, "", file, parser.CurrentLineNumber)

    def open_element(tag: str, attributes: dict[str, str]) -> None:
        if len(open_elements) > MAX_DEPTH:
            raise InputError(here(f"is nested more than {MAX_DEPTH} levels deep, which is the limit"))
        element = Element(tag, {key: value.strip() for key, value in attributes.items()}, here())
        open_elements[-1].children.append(element)
        open_elements.append(element)

    def refuse_entities(_name: str, system: str | None, _public: str | None, has_subset: bool) -> None:
        if system or has_subset:  # the only places where an entity can be declared
            raise InputError(here("a DOCTYPE with definitions is refused, as is every XML entity; remove it"))

    parser.StartElementHandler = open_element
    parser.EndElementHandler = lambda _: open_elements.pop()
    parser.CharacterDataHandler = lambda data: open_elements[-1].text.append(data)
    parser.StartDoctypeDeclHandler = refuse_entities
    try:
        parser.Parse(text, True)
    except expat.ExpatError as error:
        raise InputError(
            Problem(f"is not valid XML: {expat.ErrorString(error.code)}", "", file, error.lineno)
        ) from None
    return open_elements[0].children[0]
