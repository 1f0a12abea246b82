"""A DXF's model space as plain lines and words, seen from above and in the drawing's own unit."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

import numpy as np
from ezdxf.document import Drawing
from ezdxf.filemanagement import readfile
from ezdxf.math import Matrix44, Vec3
from ezdxf.path import Path as Stroke
from ezdxf.path import make_path

from checker.errors import quoted

MAX_ENTITIES, MAX_POINTS, MAX_DEPTH = 100_000, 250_000, 20  # with every block counted as often as it is inserted
_MOST_WORDS, _LONGEST_WORDS = 2000, 80  # texts that are shown, and the characters of each
_FURTHEST = 1e13
_UNITS = {1: "1 in", 2: "1 ft", 4: "1 mm", 5: "1 cm", 6: "1 m", 21: "0.304800609601 m"}  # by $INSUNITS
_WORDS = {"TEXT", "MTEXT", "ATTRIB"}
_LINES = {"LINE", "LWPOLYLINE", "POLYLINE", "ARC", "CIRCLE", "ELLIPSE", "SPLINE", "HATCH", "SOLID", "TRACE", "3DFACE"}
_NOTES = {"LEADER", "MULTILEADER", "POINT", "ATTDEF", "XLINE", "RAY", "WIPEOUT"}
_TOO_MUCH = "which is the limit; save just the yard as a DXF of its own"


class Dxf(NamedTuple):
    """`unit` is the length of one of its units, if it says. `left_out` names what may be a thing and is not shown.

    The `linework` has these keys. Its points are measured from its `corner`, since a survey's are in the millions.

    | `corner`, `size` | Of the box round the drawing, but for strays that lie far off |
    | `layers` | Each one's name, and whether it is switched on |
    | `lines` | Each one's layer, how far a curve may be from it, and its points. A closed one ends where it starts |
    | `blocks` | For each block that is inserted, the places of its first line and of the one after its last |
    | `words` | Each text's layer, point, height, angle and characters |
    """

    linework: dict[str, Any]
    unit: str | None
    left_out: list[str]


class _TooMuch(ValueError):
    """A drawing that is past a limit, as against one that its reader trips over."""


def read_dxf(content: bytes) -> Dxf:
    """Read a DXF of any version, as text or binary. Raises ValueError with what is wrong with it.

    A damaged one is never repaired, since a repair may drop a building without a word.
    """
    if b"EOF" not in content[-4096:]:
        raise ValueError("is cut short; save the DXF again")
    if content.count(b"AcDbEntity", max(content.find(b"ENTITIES"), 0)) > MAX_ENTITIES:  # before the slow reading
        raise ValueError(f"has more than {MAX_ENTITIES:,} entities, {_TOO_MUCH}")
    try:
        with TemporaryDirectory() as folder:
            (path := Path(folder) / "drawing.dxf").write_bytes(content)
            document = readfile(path)
        sheet = _Sheet(document)
        linework = sheet.linework() if sheet.strokes else None
    except _TooMuch:
        raise
    except Exception as error:  # the reader raises every kind at a damaged file
        raise ValueError("is damaged; open it in your CAD program, and save it as a DXF again") from error
    left_out = [f"{name} ({count:,})" for name, count in sheet.left_out.most_common(10)]
    if linework is None:
        only = f", only {', '.join(left_out)}" if left_out else ""
        raise ValueError(f"has no lines in its model space{only}; save the plan as lines, or as a PDF")
    states_unit = str(document.loaded_dxfversion) > "AC1009"  # a file with no header is given one, with a made-up unit
    return Dxf(linework, _UNITS.get(document.header.get("$INSUNITS", 0)) if states_unit else None, left_out)


class _Sheet:
    """Everything in a drawing's model space, with its blocks put in their places."""

    def __init__(self, document: Drawing) -> None:
        self.layers = {layer.dxf.name.lower(): layer for layer in document.layers}
        self.strokes: list[tuple[str, Stroke]] = []
        self.blocks: list[tuple[int, int]] = []
        self.words: list[tuple[str, Vec3, Vec3, str]] = []
        self.left_out = Counter[str]()
        self._sizes: dict[str, int] = {}
        if self._count(document.modelspace(), 0) > MAX_ENTITIES:
            raise _TooMuch(f"has more than {MAX_ENTITIES:,} entities with its blocks, {_TOO_MUCH}")
        self._add(document.modelspace(), Matrix44(), "0")

    def _count(self, entities: Iterable[Any], depth: int) -> int:
        """Count the entities that these stand for, without making any."""
        if depth > MAX_DEPTH:
            raise _TooMuch(f"has a block inside itself, or blocks more than {MAX_DEPTH} deep, {_TOO_MUCH}")
        count = 0
        for entity in entities:
            count += 1
            if entity.dxftype() == "INSERT" and (block := entity.block()) is not None:
                if block.name not in self._sizes:
                    self._sizes[block.name] = self._count(block, depth + 1)
                rows, columns = max(entity.dxf.row_count, 1), max(entity.dxf.column_count, 1)
                count += rows * columns * (self._sizes[block.name] + len(entity.attribs) + 1)
        return count

    def _add(self, entities: Iterable[Any], placing: Matrix44, outer: str) -> None:
        """Take in entities. Those of a block go on its `outer` layer if theirs is 0, or if that one is frozen."""
        frozen = outer != "0" and outer.lower() in self.layers and self.layers[outer.lower()].is_frozen()
        for entity in entities:
            kind = entity.dxftype()
            if kind not in {"INSERT", *_WORDS, *_LINES}:
                if kind not in _NOTES and not kind.endswith("DIMENSION"):
                    self.left_out[kind[:40]] += 1
                continue
            layer = outer if frozen or entity.dxf.layer == "0" else entity.dxf.layer
            if entity.dxf.invisible:
                continue
            if kind == "INSERT":
                self._insert(entity, placing, layer)
            elif kind in _WORDS:
                self._write(entity, placing, layer)
            else:
                self._draw(entity, placing, layer)

    def _insert(self, insert: Any, placing: Matrix44, layer: str) -> None:
        """Take in each copy of an inserted block, with its attributes. An outside drawing is counted as left out."""
        block = insert.block()
        if block is None or (block.block.is_xref and not len(block)):
            self.left_out[f"the outside drawing {quoted(insert.dxf.name)}"] += 1
            return
        for each in insert.multi_insert() if insert.mcount > 1 else [insert]:
            first = len(self.strokes)
            self._add(block, each.matrix44() * placing, layer)
            self.blocks.append((first, len(self.strokes)))
            self._add((attribute for attribute in each.attribs if not attribute.is_invisible), placing, layer)

    def _draw(self, entity: Any, placing: Matrix44, layer: str) -> None:
        """Take in an entity's lines, in their place on the drawing. A mesh is counted as left out."""
        if entity.dxftype() == "POLYLINE" and (entity.is_polygon_mesh or entity.is_poly_face_mesh):
            self.left_out["MESH"] += 1
            return
        strokes = make_path(entity, segments=8).transform(placing).sub_paths()
        self.strokes += ((layer, stroke) for stroke in strokes if _is_seen(stroke))

    def _write(self, entity: Any, placing: Matrix44, layer: str) -> None:
        """Take in a text as its start, and a step along it that is as long as it is high."""
        if entity.dxftype() == "MTEXT":
            start, along = entity.dxf.insert, Vec3.from_deg_angle(entity.get_rotation(), entity.dxf.char_height)
        else:
            along = Vec3.from_deg_angle(entity.dxf.rotation, entity.dxf.height)
            start, along = entity.ocs().points_to_wcs([entity.dxf.insert, along])
        text = " ".join(entity.plain_text().split())[:_LONGEST_WORDS]
        start, along = placing.transform(start), placing.transform_direction(along)
        if text and len(self.words) < _MOST_WORDS and start.magnitude + along.magnitude < _FURTHEST:
            self.words.append((layer, start, along, text))

    def linework(self) -> dict[str, Any]:
        """Give the lines and the words as plain data."""
        controls = [np.array([point.xyz[:2] for point in stroke.control_vertices()]) for _, stroke in self.strokes]
        every = np.concatenate(controls)
        if not (np.abs(every) < _FURTHEST).all():
            raise ValueError("a coordinate is no number")
        corner, size = _box(every)
        names = sorted({layer for layer, _ in self.strokes} | {word[0] for word in self.words}, key=str.lower)
        places = {name: at for at, name in enumerate(names)}
        lines = _flattened(zip(self.strokes, controls, strict=True), corner, float(size.max()))
        return {
            "corner": corner.tolist(),
            "size": size.tolist(),
            "layers": [[name[:_LONGEST_WORDS], self._is_on(name)] for name in names],
            "lines": [[places[layer], slack, points] for layer, slack, points in lines],
            "blocks": self.blocks,
            "words": [
                [places[layer], [start.x - corner[0], start.y - corner[1]], along.magnitude_xy, along.angle_deg, text]
                for layer, start, along, text in self.words
            ],
        }

    def _is_on(self, name: str) -> bool:
        """Tell whether a layer is shown: switched on and not frozen, or else not listed."""
        layer = self.layers.get(name.lower())
        return layer is None or (layer.is_on() and not layer.is_frozen())


def _is_seen(stroke: Stroke) -> bool:
    """Tell whether a stroke is more than a point from above."""
    return len({point.xyz[:2] for point in stroke.control_vertices()}) > 1


def _box(points: Any) -> tuple[Any, Any]:
    """Give the corner and the size of the box round these points, but for any that lie far from all the rest."""
    off = np.abs(points - np.median(points, axis=0)).max(axis=1)
    near = points[off <= (1000 * np.median(off) or math.inf)]
    return near.min(axis=0), np.ptp(near, axis=0)


def _flattened(strokes: Iterable[Any], corner: Any, across: float) -> Iterator[tuple[str, float, list[Any]]]:
    """Give each stroke's layer, slack and points. A curve is followed to 2 mm in a drawing that is 100 m `across`."""
    count = 0
    for (layer, stroke), points in strokes:
        slack, decimals, size = 0.0, 8, float(np.ptp(points, axis=0).max())
        if stroke.has_curves:
            slack = float(f"{min(max(across / 50_000, size / 100_000), size / 100):.2g}")
            points = np.array([point.xyz[:2] for point in stroke.flattening(slack / 2, segments=1)])
            decimals = 2 - math.floor(math.log10(slack))
        if (count := count + len(points)) > MAX_POINTS:
            raise _TooMuch(f"has more than {MAX_POINTS:,} points on its lines, {_TOO_MUCH}")
        yield layer, slack, np.round(points - corner, decimals).tolist()
