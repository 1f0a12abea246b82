"""Reading a fleet from wherever it is kept, with the packs that its sites name."""

import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np
import polars as pl

from checker.compliance.packs.files import Folders
from checker.compliance.packs.library import Library, open_library
from checker.compliance.packs.pack import Pack
from checker.compliance.packs.places import name_of, not_held_at
from checker.errors import InputError, Problem, quoted
from checker.fleet.intake.table import Table
from checker.fleet.register import Register
from checker.fleet.results import PROBLEMS, ColumnReading
from checker.fleet.source import FILE_SUFFIXES, Fleet, installation_files, is_table
from checker.installation.columns import Array
from checker.installation.fields.doubts import doubts
from checker.installation.model import FORMAT, Installation
from checker.phrase import say
from checker.reading.frames import read_frame
from checker.reading.headers import Headers
from checker.reading.installation import load
from checker.reading.sheet import refusal
from checker.reading.tables import read_table
from checker.storage.tree import Document, read_document

_MOST_DOUBTS = 100
_Places = list[tuple[str | None, tuple[str, ...]]]  # the sites' jurisdictions, each with the codes that are checked


@dataclass(frozen=True)
class Loaded:
    """A fleet once it is read, with its packs and its faults.

    `good` gives the places in `register` of the sites that can be run. `invalid` holds the id of every other, with its
    place as `site`. `not_held` repeats the `notes` that name codes in force which are not checked.
    `left_out` names each row or worksheet that is not read and may hold a site.
    """

    fleet: Fleet
    name: str | None
    register: Register
    good: Array
    invalid: pl.DataFrame
    packs: tuple[Pack, ...]
    problems: pl.DataFrame
    bad_rows: int  # or files
    notes: tuple[str, ...]
    not_held: Sequence[str]
    columns: tuple[ColumnReading, ...]
    left_out: tuple[str, ...] = ()


def load_fleet(fleet: Fleet, codes: Iterable[str] | None, rules: Folders) -> Loaded:
    """Read a fleet's sites and open their packs. A site with bad input is set aside, with its faults."""
    library = open_library(rules)
    blank = load({"format": FORMAT, "id": "base"})
    asked = tuple(pack.code for pack in library.packs_for(blank, codes))
    path = Path(fleet.source) if isinstance(fleet.source, str | os.PathLike) else None
    columns: tuple[ColumnReading, ...] = ()
    left_out: Sequence[str] = ()
    if path and fleet.content is None and _holds_installations(path):
        if fleet.base or fleet.mapping:
            raise refusal(str(path), "a base and a mapping are for a table; installation files stand on their own")
        register, problems, invalid = _folder(path, library, asked, blank)
        bad, bad_rows = np.zeros(len(register), dtype=bool), problems["file"].n_unique()
        chosen = (register.code_sets[at] for at in register.code_set)
        places = list(zip((site.jurisdiction for site in register.files), chosen, strict=True))
        notes = _doubts(register.files)
    else:
        table, places = _table(fleet, path, library, asked, blank)
        register, problems, invalid, bad = table.register, table.problems, table.strays, table.bad
        notes, bad_rows, columns = table.sheet.notes, table.bad_rows, table.readings
        left_out = table.sheet.left_out
    if not len(register) and problems.is_empty():
        raise refusal(str(path) if path else None, "holds no sites")
    ids = pl.concat([register.ids, pl.Series("id", invalid, dtype=pl.String)])
    unusable = pl.DataFrame(ids).with_row_index("site").filter(np.append(bad, np.ones(len(invalid), dtype=bool)))
    library = library.holding(register.base, *register.files)
    not_held = _not_held(library, places)
    return Loaded(
        fleet,
        path.name if path else None,
        register,
        np.flatnonzero(~bad),
        unusable,
        _packs_named(library, asked, register),
        problems,
        bad_rows,
        (*notes, *not_held),
        not_held,
        columns,
        tuple(left_out),
    )


def _holds_installations(path: Path) -> bool:
    """Tell a folder of installation files, or one such file, from a table."""
    return path.is_dir() or (path.suffix.lower() in FILE_SUFFIXES and not is_table(path))


def _packs_named(library: Library, asked: tuple[str, ...], register: Register) -> tuple[Pack, ...]:
    """Open the packs that were asked for, and then those that any site names."""
    own = (code for at in np.unique(register.code_set) for code in register.code_sets[at])
    return tuple(library.chosen(code, code in asked) for code in dict.fromkeys([*asked, *own]))


def _not_held(library: Library, places: _Places) -> Sequence[str]:
    """Name the codes in force in the sites' jurisdictions that are not checked."""
    lacking = ((name_of(place), library.not_held(place, own)) for place, own in dict.fromkeys(places) if place)
    return not_held_at(lacking, "sites")


def _table(
    fleet: Fleet, path: Path | None, library: Library, asked: tuple[str, ...], blank: Installation
) -> tuple[Table, _Places]:
    """Read a table over its base and by its mapping. Also give each jurisdiction in it, with the codes checked."""
    base = fleet.base if isinstance(fleet.base, Installation) else load(fleet.base) if fleet.base else blank
    library = library.holding(base)
    library.packs_for(base, asked)  # for the faults of its codes and its own facts
    mapping = None
    if fleet.mapping is not None:
        mapping = (
            Document(dict(fleet.mapping)) if isinstance(fleet.mapping, Mapping) else read_document(Path(fleet.mapping))
        )
    custom = [fact for code in library.own for fact in library.pack(code).facts.values()]
    headers = Headers(mapping, custom)
    sheet = read_table(path, fleet.content, headers, fleet.encoding) if path else read_frame(fleet.source)
    if base.attestations or base.departures:
        sheet.notes.append("The base's attestations and departures are about one site, so they are not applied.")
    sheet.notes += (say("In the base, {}", doubt) for doubt in doubts(base))
    resolve, places = cache(library.resolve), _Places()
    standard = [pack.code for pack in library.standard_of(base)]

    def codes_of(names: Sequence[str], place: str | None) -> tuple[str, ...]:
        """Resolve a site's codes: those asked for, or else its own or its jurisdiction's. Note them in `places`."""
        codes = asked or tuple(dict.fromkeys(map(resolve, [*(names or library.codes_in(place)), *standard])))
        places.append((place, codes))
        return codes

    return Table(sheet, headers, base, codes_of, custom), places


def _doubts(files: Iterable[Installation]) -> list[str]:
    """Name the doubtful values in a folder's files, as each file's own result would."""
    notes: list[str] = [say("At {}, {}", quoted(site.id), doubt) for site in files for doubt in doubts(site)]
    rest = len(notes) - _MOST_DOUBTS
    return notes if rest < 2 else [*notes[:_MOST_DOUBTS], f"{rest:,} more values are in doubt; check each file alone."]


def _folder(
    folder: Path, library: Library, asked: tuple[str, ...], blank: Installation
) -> tuple[Register, pl.DataFrame, list[str]]:
    """Load a folder's installation files. Give those that load, the faults of the rest, and their names."""
    sites: dict[str, tuple[Installation, tuple[str, ...]]] = {}
    owners: dict[str, Path] = {}
    faults: list[tuple[str, Problem]] = []
    for path in installation_files(folder) if folder.is_dir() else [folder]:
        try:
            site = load(path)
            codes = tuple(pack.code for pack in library.packs_for(site, asked))
        except InputError as error:
            if path == folder:
                raise
            faults += ((path.relative_to(folder).as_posix(), problem) for problem in error.problems)
            continue
        sites[site.id] = site, codes
        if (other := owners.setdefault(site.id, path)) != path:
            faults.append((site.id, site.problem(("id",), f"{quoted(site.id)} is also the id in {other}; change one")))
            del sites[site.id]
    files, code_sets = [site for site, _ in sites.values()], [codes for _, codes in sites.values()]
    distinct = {codes: at for at, codes in enumerate(dict.fromkeys(code_sets))}
    code_set = np.array([distinct[codes] for codes in code_sets], dtype=int)
    ids = pl.Series("id", list(sites), dtype=pl.String)
    rows = [(p.file, p.line, p.path or None, id, p.message) for id, p in faults]
    return (
        Register(ids, list(distinct), code_set, np.zeros(len(ids), dtype=int), blank, files=files),
        pl.DataFrame(rows, schema=PROBLEMS, orient="row"),
        list(dict.fromkeys(id for id, _ in faults)),
    )
