"""Files that include others. Each is read once, however many times it is named."""

import os
from collections.abc import Iterable, Iterator
from pathlib import Path

from checker.errors import quoted
from checker.probability.open_psa.elements import Element, parse
from checker.storage.files import read_text

MAX_FILES = 1_000

_WHOLE_MODEL = "xpointer(/opsa-mef/*)"


def models(files: Iterable[tuple[str, str]], follow: bool) -> Iterator[Element]:
    """The root of each file, without its includes. Unless they are to be followed, those must be among the files."""
    pending = list(files)
    seen = {os.path.realpath(name) for name, _ in pending}
    for name, text in pending:
        root = parse(name, text)
        root.expect(["opsa-mef"])
        for include in filter(_is_include, root.children):
            path = Path(name).parent / _target(include)
            if os.path.realpath(path) in seen:
                continue
            if not follow:
                raise include.refuse(f"includes {quoted(_target(include))}; name that among the files too")
            if not os.path.isfile(path):  # noqa: PTH113, as Path.is_file raises for a name that is too long
                raise include.refuse(f"includes {quoted(_target(include))}, which is not a file here; correct it")
            if len(pending) >= MAX_FILES:
                raise include.refuse(f"the model has more than {MAX_FILES:,} files, which is the limit")
            seen.add(os.path.realpath(path))
            pending.append((str(path), read_text(path)))
        root.children = [child for child in root.children if not _is_include(child)]
        yield root


def _is_include(element: Element) -> bool:
    return element.tag.rpartition(":")[2] == "include"


def _target(include: Element) -> str:
    """The name of the file that an include asks for. Refuse one that asks for only part of a model."""
    include.body(0)
    if "file" in include.attributes:
        return include.get("file")
    if include.attributes.get("xpointer") != _WHOLE_MODEL or include.attributes.get("parse", "xml") != "xml":
        raise include.refuse(f'only a whole model can be included; write xpointer="{_WHOLE_MODEL}"')
    return include.get("href")
