"""The installation in a few sentences."""

from collections.abc import Iterator, Sequence

from checker.installation.apparatus.transformer import Transformer
from checker.installation.columns import PAIRS
from checker.installation.design import Design
from checker.installation.outdoors.exposure import Pair
from checker.installation.paths.stated import as_text
from checker.phrase import Phrase, capital, counted, join, listed, say
from checker.report.document import Block, Paragraph
from checker.report.series import ranged
from checker.report.units import Units

_MOST_KINDS = 4  # of transformer; more are only counted
_MOST_BUILDINGS = 3
_MOST_NAMES, _LONGEST_NAMES = 6, 60
_COUNTS = dict(enumerate(("one", "two", "three", "four", "five", "six"), 1))
_LEVELS = {"ground": " at ground level", "upper": " on an upper floor", "roof": " on the roof"}
_LEVELS |= {"basement": " in the basement", "underground": " underground"}


def in_brief(design: Design) -> Iterator[Block]:
    """Describe the installation by its place and its transformers."""
    if sentences := [*_place(design), *_transformers(design)]:
        yield Paragraph(join(" ", sentences))


def blocks(design: Design, units: Units) -> Iterator[Block]:
    """Describe the installation in one paragraph: its place, transformers, neighbours, protection and earthquake."""
    sentences = [*_place(design), *_transformers(design), *_roofs(design), *_neighbours(design, units)]
    sentences += [*_protection(design), *_earthquake(design)]
    if compartments := len(design.entries("compartments")):
        sentences.append(f"The building has {counted(compartments, 'fire compartment')}.")
    if sentences:
        yield Paragraph(join(" ", sentences))


def _stated(templates: dict[str, object]) -> list[Phrase]:
    """Fill each template with its value, and leave out those whose value is not stated."""
    return [say(words, as_text(value)) for words, value in templates.items() if value]


def _place(design: Design) -> Iterator[str]:
    """Say where the installation stands, and how large its room is."""
    room = design.room
    if design.location == "outdoor":
        yield "The installation is outdoors."
    elif design.location:
        yield f"The installation is indoors{_LEVELS.get(room.level or '', '')}{_host(design)}."
    if room.length and room.width:
        high = say(", and {} high", as_text(room.height)) if room.height else ""
        yield say("The room is {} by {}{}.", as_text(room.length), as_text(room.width), high)


def _host(design: Design) -> str:
    """Describe the building around the room, as `, in an office building`."""
    building = design.building
    kind = " ".join(filter(None, (f"{building.storeys}-storey" if building.storeys else "", building.use)))
    article = "an" if kind.startswith(("a", "i", "o", "u", "8", "11-", "18-")) else "a"
    host = f", in {article} {kind} building" if kind else ""
    return f"{host}, with people sleeping above" if building.sleeping_above else host


def _transformers(design: Design) -> Iterator[str]:
    """Describe the transformers, with one sentence for those that are alike."""
    alike: dict[tuple[str | None, str], list[Transformer]] = {}
    for unit in design.transformers:
        if unit.count != 0:
            alike.setdefault((unit.insulation, _nameplate(unit)), []).append(unit)
    if len(alike) > _MOST_KINDS:
        yield f"It has {counted(sum(map(_number_of_transformers, alike.values())), 'transformer')}."
        return
    for at, units in enumerate(alike.values()):
        yield say("It also has {}." if at else "It has {}.", _alike(units))


def _roofs(design: Design) -> Iterator[str]:
    """Say which units the plan puts on a roof."""
    if not design.plan.transformers:
        return
    from checker.installation.outdoors.solids import solids_of  # with shapely

    solids, on_roof = solids_of(design.plan), dict[str, list[str]]()
    for unit in solids.units:
        if roof := solids.roof_under(unit):
            on_roof.setdefault(roof.id, []).append(unit.id)
    for name, units in on_roof.items():
        yield f"{ranged(units)} {'stands' if len(units) == 1 else 'stand'} on the roof of {name}."


def _neighbours(design: Design, units: Units) -> Iterator[str]:
    """Describe the few buildings that are nearest to the units: what each is built of, its height and its distance."""
    pairs = [pair for pair in design.entries(PAIRS) if pair.kind == "building" and pair.distance and not pair.beyond]
    nearest: dict[str, Pair] = {}
    for pair in sorted(pairs, key=lambda pair: pair.distance.value):
        nearest.setdefault(pair.target or pair.id or "A building", pair)
    for name, pair in list(nearest.items())[:_MOST_BUILDINGS]:
        kind = f"a {pair.construction} building" if pair.construction else "a building whose construction is not stated"
        high = say(", {} high", as_text(pair.height)) if pair.height else ""
        away = units.show(pair.distance.value if pair.distance else 0, "m")
        yield say("{} is {}{}, at {} from the nearest unit.", capital(name), kind, high, away)


def _number_of_transformers(units: Sequence[Transformer]) -> int:
    return sum(unit.count or 1 for unit in units)


def _nameplate(unit: Transformer) -> Phrase:
    """Word a transformer's rating, voltage and liquid, as far as they are stated and are not zero."""
    figures = {" of {}": unit.rating, " at {}": unit.primary_voltage, ", with {} of liquid": unit.liquid_volume}
    return Phrase(*_stated({words: figure for words, figure in figures.items() if figure and figure.value}))


def _alike(units: Sequence[Transformer]) -> Phrase:
    """Describe like transformers: `two dry-type transformers (T1, T2) of 750 kVA`."""
    first, count = units[0], _number_of_transformers(units)
    kind = "dry-type" if first.insulation == "dry" else first.insulation
    words = [_COUNTS.get(count, str(count)), kind, "transformers" if count > 1 else "transformer"]
    ids = [unit.id for unit in units if unit.id]
    if (names := ranged(ids)) and (len(ids) <= _MOST_NAMES or len(names) <= _LONGEST_NAMES):
        words.append(f"({names})")
    each = " each" if count > 1 and first.liquid_volume and first.liquid_volume.value else ""
    return Phrase(" ".join(filter(None, words)), _nameplate(first), each)


def _protection(design: Design) -> Iterator[str]:
    """Say what fire rating, detection and suppression the room has."""
    room, parts = design.room, []
    is_uniform = not (room.wall_rating or room.ceiling_rating or room.floor_rating)
    if is_uniform and room.fire_rating and room.fire_rating.integrity:
        parts.append(f"a fire rating of {room.fire_rating}")
    for system, word in (("detection", room.detection), ("suppression", room.suppression)):
        if word:
            parts.append(say("{} {}", "no" if word == "none" else as_text(word), system))
    if parts:
        yield say("{} has {}.", "It" if design.location == "outdoor" else "The room", listed(parts, "and"))


def _earthquake(design: Design) -> Iterator[str]:
    """Describe the ground, the structure and the equipment that the earthquake rules read."""
    site, building = design.site, design.building
    ground = _stated({"ground of site class {}": site.site_class, "a design peak ground acceleration of {}": site.pga})
    if ground:
        yield say("The site has {}.", listed(ground, "and"))
    structure = _stated(
        {
            "is of {} construction": building.seismic_system,
            "is in the {} importance category": building.importance,
            "weighs {}": building.weight,
        }
    )
    if structure:
        yield say("The building {}.", listed(structure, "and"))
    if design.equipment:
        yield f"The description covers {counted(len(design.equipment), 'item')} of other equipment."
