"""Finding packs by id: those that ship, and a user's own."""

import re
from collections.abc import Iterable, Sequence
from copy import copy
from functools import cache, cached_property, lru_cache
from pathlib import Path
from typing import NamedTuple

from checker.compliance.packs.contradictions import COMMON, shared_text
from checker.compliance.packs.custom_facts import custom_faults
from checker.compliance.packs.files import (
    EXAMPLES,
    SHIPPED,
    Folders,
    holds_examples,
    pack_files,
    shipped_files,
    without_examples,
)
from checker.compliance.packs.format import ExamplesFormat, Naming, PackFormat
from checker.compliance.packs.inheritance import ExamplesFile, PackText, merged
from checker.compliance.packs.namesakes import edition_replaced_by, making_room
from checker.compliance.packs.pack import Pack, compile_pack
from checker.compliance.packs.places import NotHeld, in_force, no_pack_for, not_held, squeezed
from checker.compliance.packs.released import edition_order, is_ours
from checker.compliance.packs.typed import BLANK, id_from, in_the_installation, pack_document
from checker.errors import InputError, Problem, choose_from, quoted
from checker.installation.model import Installation
from checker.installation.paths.changes import changed
from checker.installation.standard import Standard
from checker.phrase import listed
from checker.storage.files import read_text
from checker.storage.models import validate
from checker.storage.tree import Document, parse_document, read_document

_NAMING = re.compile(
    rf"(?m)^(?:{'|'.join(Naming.model_fields)}):.*\n"
)  # in a shipped pack, each is one line, above its rules
_MAX_ANCESTORS = 20

NO_BENCHMARK = "none"


class Unasked(Pack):
    """A pack that is `on_request` and was not asked for. It is left to others, unless a site names its own codes."""

    __slots__ = ()


class GoodPractice(NamedTuple):
    """The shipped benchmark, as `rules/benchmark.yaml` gives and explains it."""

    code: str
    called: str
    about_something_else: dict[str, list[str]]


class Library:
    """The packs that can be named: those that ship, and a user's own.

    A shipped pack lies at `rules/ID/EDITION.yaml`, and is read only when it is asked for.
    """

    def __init__(self, own_files: Iterable[Path] = (), examples: bool = True) -> None:
        """Find the packs. Without `examples`, the shipped packs' files of examples are not read."""
        self.examples = examples
        self._shipped = {f"{path.parent.name}:{path.stem}": path for path in shipped_files()}
        self.files = dict(self._shipped)
        self.own: list[str] = []
        self._typed: dict[Standard, Pack] = {}
        self._read: dict[Path, tuple[PackFormat, Document]] = {}
        self._texts: dict[str, PackText] = {}
        self._packs: dict[str, Pack] = {}
        problems: list[Problem] = []
        for path in without_examples(own_files):
            try:
                self._add_own(path)
            except InputError as error:
                problems += error.problems
        if problems:
            raise InputError(*problems)

    def _add_own(self, path: Path) -> None:
        """Take in a user's pack. It replaces a shipped pack of the same id and edition, unless that is reserved."""
        head, document = self._head(path)
        code = f"{head.id.lower()}:{head.edition}"
        if code not in self.own and head.edition not in _reserved().get(head.id.lower(), ()):
            self.files[code] = path
        if not self.files[code].samefile(path):
            where = self.files[code] if code in self.own else "a shipped pack"
            message = f"{code} is already defined by {where}; give yours another id, and use `extends`"
            raise InputError(document.problem(("id",), message))
        self.own.append(code)

    def holding(self, *installations: Installation) -> "Library":
        """Give a library that also has the standard which each of these installations types in, as a pack."""
        library = self
        for installation in installations:
            if installation.standard.title and installation.standard not in library._typed:
                library = library._with_standard_of(installation)
        return library

    def _with_standard_of(self, installation: Installation) -> "Library":
        """Copy the library, adding as a pack the standard that an installation types in."""
        standard, others = installation.standard, {pack.text.head.id for pack in self._typed.values()}
        id = id_from(standard.title or "", lambda id: id not in others and self.knows(id))
        if id in others:
            message = "is also the title of a standard with other tables; make them the same, or retitle one"
            raise InputError(installation.problem(("standard", "title"), message))
        try:
            pack = _typed_pack(standard, id)
        except InputError as error:
            raise in_the_installation(error, installation) from error
        library = copy(self)  # which shares the packs that either has compiled
        library._typed = self._typed | {standard: pack}
        library.files = self.files | {pack.code: BLANK}
        library.namings = self.namings | {pack.code: pack.text.head}
        return library

    def standard_of(self, installation: Installation) -> list[Pack]:
        """The pack of the standard that an installation types in, if it has one."""
        return [self.holding(installation)._typed[installation.standard]] if installation.standard.title else []

    def knows(self, name: str) -> bool:
        """Whether a name stands for one of its codes."""
        return self.called(name)[0] in self.ids()

    def ids(self) -> list[str]:
        """List the codes' ids, without their editions."""
        return list(dict.fromkeys(code.partition(":")[0] for code in self.files))

    @cached_property
    def namings(self) -> dict[str, Naming]:
        """Each pack's names and jurisdictions, by its code."""
        shipped = {code: _naming_of(path) for code, path in self._shipped.items()}
        return shipped | {code: self._head(self.files[code])[0] for code in self.own if code not in shipped}

    def codes_in(self, jurisdiction: str | None) -> list[str]:
        """List the codes that are checked in a jurisdiction when a file names none."""
        return in_force(self.namings, jurisdiction) if jurisdiction else []

    def not_held(self, jurisdiction: str | None, checked: Sequence[str]) -> tuple[NotHeld, ...]:
        """List the codes that govern in a jurisdiction and are not among those checked."""
        return tuple(not_held(self.namings, jurisdiction, checked)) if jurisdiction else ()

    def resolve(self, name: str, besides: str = "") -> str:
        """Turn a code's name into `id:edition`. A bare id takes the newest edition. Raises LookupError with the fix."""
        id, edition = self.called(name)
        codes = [code for code in self.files if code.startswith(f"{id}:") and code != besides]
        if not codes and (lacking := no_pack_for(name)):
            raise LookupError(f"there is no pack for {quoted(name)}. {lacking}")
        if not codes:
            raise LookupError(f"{quoted(name)} is not a known code; {choose_from(id, self.ids())}")
        if not edition:
            codes = [code for code in codes if code in self.own and id not in _reserved()] or codes
            return max(codes, key=edition_order)
        if f"{id}:{edition}" not in self.files:
            raise LookupError(f"{id} has no edition {quoted(edition)}; use {listed(codes)}")
        return f"{id}:{edition}"

    def called(self, name: str) -> tuple[str, str]:
        """Find the id, and any edition, that a name stands for. A usual name may have its year before or after it."""
        name, _, edition = (part.strip() for part in name.partition(":"))
        if name.lower() in self.ids():
            return name.lower(), edition
        ids = {squeezed(id): id for id in self.ids()}
        if (short := squeezed(name)) in ids:
            return ids[short], edition
        for code, naming in self.namings.items():
            if squeezed(naming.short_title or code) == short + squeezed(edition):
                return code.partition(":")[::2]
            ids = dict.fromkeys(map(squeezed, naming.aliases), code.partition(":")[0]) | ids
        for stem, year in ((short[:-4], short[-4:]), (short[4:], short[:4])):
            if short not in ids and stem in ids and year.isdigit() and not edition:
                return ids[stem], year
        return ids.get(short, re.sub("[ _]", "-", name.lower())), edition

    def pack(self, name: str) -> Pack:
        """Load and compile the pack of this name, once."""
        try:
            code = self.resolve(name)
        except LookupError as error:
            raise InputError(Problem(str(error))) from error
        if typed := next((pack for pack in self._typed.values() if pack.code == code), None):
            return typed
        if code not in self._packs:
            self._packs[code] = compile_pack(self._text(code, ()))
        return self._packs[code]

    def chosen(self, code: str, asked: bool) -> Pack:
        """Load a pack that is to be checked, whether it was `asked` for or is only in force."""
        pack = self.pack(code)
        return pack if asked or not pack.text.head.on_request else Unasked(*pack)

    def benchmarks(self, names: Iterable[str | None]) -> dict[str, Pack]:
        """Load the packs that sites name as their benchmarks."""
        return {name: self.pack(name) for name in names if name and name.lower() != NO_BENCHMARK}

    def packs_for(self, installation: Installation, codes: Iterable[str] | str | None = None) -> list[Pack]:
        """The packs that `codes` names. Without any: the installation's, or its jurisdiction's, and its standard."""
        if (library := self.holding(installation)) is not self:
            return library.packs_for(installation, codes)
        asked = [codes] if isinstance(codes, str) else list(codes or ())
        packs, problems = {}, list[Problem]()
        for index, name in enumerate(asked or installation.codes or self.codes_in(installation.jurisdiction)):
            try:
                pack = self.chosen(self.resolve(name), bool(asked or installation.codes))
                if self._still_in_force(pack.code, installation.jurisdiction):
                    pack = pack._replace(superseded=False)
                packs[pack.code] = pack
            except LookupError as error:
                problems.append(Problem(str(error)) if asked else installation.problem(("codes", index), str(error)))
            except InputError as error:
                problems += error.problems
        if problems := problems + self._benchmark_faults(installation):
            raise InputError(*problems)
        self.check_custom_facts(installation)
        if not asked:
            packs |= {pack.code: pack for pack in self.standard_of(installation)}
        return list(packs.values())

    def _benchmark_faults(self, installation: Installation) -> list[Problem]:
        """Find fault with a `benchmark` that names no pack."""
        if (name := installation.benchmark) and name.lower() != NO_BENCHMARK:
            try:
                self.resolve(name)
            except LookupError as error:
                return [installation.problem(("benchmark",), f"{error}. For no benchmark, write {NO_BENCHMARK}")]
        return []

    def _still_in_force(self, code: str, jurisdiction: str | None) -> bool:
        """Whether this is an older edition that the jurisdiction still enforces, not having adopted the newest."""
        if not jurisdiction or jurisdiction not in self.namings[code].in_force:
            return False
        return self.resolve(code.partition(":")[0]) != code

    def check_custom_facts(self, installation: Installation) -> None:
        """Refuse any value under `custom` that the user's packs do not declare as it is given.

        All of the user's packs are loaded, so that a faulty one is noticed even when it is not named.
        """
        own = [*map(self.pack, self.own), *self._typed.values()]
        if not own:
            return
        declared = [fact for pack in own for fact in pack.facts.values()]
        faults = list(custom_faults(installation, declared))
        for index, option in enumerate(installation.options if not faults else ()):
            in_option = custom_faults(changed(installation, option.set), declared)
            faults += ((("options", index, "set"), f"custom.{at[-1]}: {text}") for at, text in in_option)
        if faults:
            raise InputError(*(installation.problem(*fault) for fault in faults))

    def _head(self, path: Path) -> tuple[PackFormat, Document]:
        """Read and validate one pack's own file, once."""
        if path not in self._read:
            document = parse_document(read_text(path), str(path))
            self._read[path] = validate(PackFormat, document), document
        return self._read[path]

    def _examples_beside(self, pack: Path) -> ExamplesFile | None:
        """Read the pack's file of examples, if it has one and it is wanted."""
        path = pack.with_stem(pack.stem + EXAMPLES)
        if (not self.examples and pack.parent.parent == SHIPPED) or not holds_examples(path):
            return None
        document = read_document(path)
        return ExamplesFile(validate(ExamplesFormat, document), document)

    def _text(self, code: str, heirs: tuple[str, ...]) -> PackText:
        """Merge a pack's text with what it extends and uses. `heirs` are the packs that are waiting for it."""
        if code in self._texts:
            return self._texts[code]
        if code not in self.own and any(self.files[own] != self._shipped.get(own, self.files[own]) for own in self.own):
            # A shipped pack builds on shipped packs, even where a user's pack has taken the id of one.
            return _shipped_library(self.examples)._text(code, ())
        head, document = self._head(self.files[code])
        text = self._merged(code, head, document, self._examples_beside(self.files[code]), heirs)
        return self._texts.setdefault(code, text)

    def _merged(
        self, code: str, head: PackFormat, document: Document, examples: ExamplesFile | None, heirs: tuple[str, ...]
    ) -> PackText:
        """Merge a pack's own file with the packs that it extends and uses, and with its examples."""

        def text_of(name: str, *place: str) -> PackText:
            """Find the text of a pack that this one names at `place`. Refuse a cycle, or a chain that is too long."""
            try:
                found = self.resolve(name, besides=code)
                if found in (*heirs, code):
                    raise LookupError(f"makes a cycle: {' -> '.join((*heirs, code, found))}")
                if len(heirs) >= _MAX_ANCESTORS:
                    raise LookupError(f"makes a chain of more than {_MAX_ANCESTORS} packs, which is the limit")
            except LookupError as error:
                raise InputError(document.problem(place, str(error))) from error
            text = self._text(found, (*heirs, code))
            if not is_ours(document) and not self.called(name)[1] and (meant := edition_replaced_by(text)):
                return self._text(meant, (*heirs, code))
            return text

        used = {name: text_of(pack, "uses", name) for name, pack in head.uses.items()} | {COMMON: shared_text(COMMON)}
        parent = making_room(text_of(head.extends, "extends"), head, document, examples) if head.extends else None
        return merged(head, document, parent, used, examples)


@lru_cache(maxsize=16)
def _typed_pack(standard: Standard, id: str) -> Pack:
    """Compile a standard that is typed into an installation. It builds on shipped packs alone."""
    document = pack_document(standard, id)
    return compile_pack(_shipped_library(False)._merged(id, validate(PackFormat, document), document, None, ()))


@cache
def _naming_of(path: Path) -> Naming:
    """Read a shipped pack's names and jurisdictions. Only their lines are parsed, since every pack is asked."""
    lines = "".join(_NAMING.findall(read_text(path).partition("\nrules:")[0] + "\n"))
    return Naming.model_validate(parse_document(lines, str(path)).data or {})


@cache
def _reserved() -> dict[str, list[str]]:
    """Read the editions that a user's pack cannot replace, by id."""
    return dict(read_document(SHIPPED / "reserved.yaml").data)


@cache
def good_practice() -> GoodPractice:
    """Read which pack is the default benchmark, and what it is called."""
    return GoodPractice(**read_document(SHIPPED / "benchmark.yaml").data)


def is_shipped(pack: Pack) -> bool:
    return is_ours(pack.text.document)


@cache
def _shipped_library(examples: bool) -> Library:
    return Library(examples=examples)


def open_library(folders: Folders = None, *, examples: bool = False) -> Library:
    """Open the shipped packs, together with those in the user's folders."""
    files = pack_files(folders)
    return Library(files, examples) if files else _shipped_library(examples)
