"""What every format of workbook gives, and the guarded reading of those that are zipped XML."""

import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple
from xml.etree.ElementTree import Element, iterparse

from defusedxml import ElementTree as defused

from checker.reading.sheet import MAX_BYTES, refusal

MAX_EXPANSION = 200  # real workbooks unpack to about 10 times their size
MAX_PARTS = 2000
MAX_WORKBOOK_CELLS = 50_000_000

SMALL_PART = 20_000_000

Row = tuple[int, dict[int, str]]  # its place, and its texts by column; both from 0


class Merge(NamedTuple):
    """A block of merged cells, by its first and last rows and columns."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass
class Worksheet:
    """One worksheet of any format.

    `rows` are those that hold something. Merges and hidden places are known by the time their row is given.
    """

    name: str
    hidden: bool = False
    rows: Iterator[Row] = field(default_factory=lambda: iter(()))
    merges: dict[int, list[Merge]] = field(default_factory=dict)  # by top row
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    unverified: int = 0  # formulas whose values were saved by a program that did not calculate them

    def merge(self, merge: Merge) -> None:
        """Record a block of merged cells, under its top row."""
        self.merges.setdefault(merge.top, []).append(merge)


def check_unpacked_size(archive: zipfile.ZipFile, file: str) -> None:
    """Refuse a workbook that unpacks to too much: by the sizes that it declares, and then by unpacking it."""
    parts = archive.infolist()
    size, packed = sum(part.file_size for part in parts), sum(part.compress_size for part in parts)
    if len(parts) > MAX_PARTS or size > min(MAX_BYTES, max(SMALL_PART, MAX_EXPANSION * packed)):
        limits = f"{MAX_BYTES // 10**9} GB, {MAX_EXPANSION} times its size or {MAX_PARTS:,} parts"
        raise refusal(file, f"unpacks to more than the limit of {limits}; save the table as CSV")
    for part in parts:
        declared = part.file_size
        part.file_size += 1  # so that a part which runs on past its declared size is seen to
        with archive.open(part) as content:
            if sum(map(len, iter(lambda: content.read(1 << 20), b""))) != declared:
                raise zipfile.BadZipFile
        part.file_size = declared


def whole_xml(archive: zipfile.ZipFile, part: str) -> Element:
    """Parse a small part of a workbook whole."""
    if archive.getinfo(part).file_size > SMALL_PART:
        raise zipfile.BadZipFile
    return defused.fromstring(archive.read(part))


def elements(archive: zipfile.ZipFile, part: str) -> Iterator[Element]:
    """Give a part's XML elements, each as it ends.

    Entities can be declared only before the root, so the slow, guarded parser stops there.
    """
    with archive.open(part) as content:
        next(defused.iterparse(content, ("start",), forbid_dtd=True))
    with archive.open(part) as content:
        for _, element in iterparse(content):
            yield element


def local(tag: str) -> str:
    """Give an XML name without its namespace."""
    return tag.rpartition("}")[2]
