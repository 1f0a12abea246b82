"""The fire model's working: how far a fire gets and what it costs, the barrier, and the event tree."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import astuple
from typing import NamedTuple

from checker.hazards.fire.harm.outage import ROLE
from checker.hazards.fire.methods import CHAIN, NG
from checker.hazards.fire.results import FireRisk, Outcome
from checker.installation.model import Installation
from checker.installation.paths.facts import design_facts
from checker.installation.premises.supply import FIRM, GENERATOR, SOLE
from checker.phrase import listed
from checker.probability.sampling import Summary
from checker.quantities.numbers import rounded
from checker.quantities.prose import prose
from checker.report.digits import once_in, share, supported
from checker.report.document import Block, Heading, Paragraph, Table
from checker.report.hazards.fire_charts import chance_of, event_tree_chart, time_chart
from checker.report.hazards.fire_yard import heat_in_brief, yard_blocks
from checker.report.view import View

NOUN, EVENT = "transformer fire", "A transformer fire"
LIMITS = (
    "The fire model leaves out smoke movement, evacuation and the structure. It does not show that people can escape.",
    "The spread of a figure is the uncertainty in its expected value, not the scatter from one fire to the next.",
)
_ABOUT_NG = (
    "The method is that of Ng (2007). Its casualty rates are those of US apartment and shop fires, and its default "
    "frequency rests on 20 fires."
)
_ABOUT_CHAIN = (
    "The method is the event chain: the tree of Ng (2007), with Ofgem's failure rates and the pool fire of "
    "NUREG-1805. Many of its defaults are assumed, and the records of real fires that bound them are few."
)
_EVENTS = {
    "fire_sustained": "Fire\nsustained",
    "detection_works": "Detection\nworks",
    "suppression_works": "Suppression\nworks",
    "brigade_early": "Brigade\nin 10 min",
    "brigade_controls": "Brigade\ncontrols",
    "room_saved": "Room\nsaved",
    "barrier_holds": "Barrier\nholds",
}
_UNDESCRIBED = {
    "room.door_rating": "door",
    "room.door_self_closing": "door closer",
    "room.penetration_rating": "seals",
    "room.vents_to_indoors": "vents",
    "room.damper_rating": "dampers",
    "room.containment_volume": "containment",
}
_ROLES = {
    SOLE: "be a sole supply, whose load is off until it is fed another way",
    FIRM: "be in a firm network, which loses no load until the fire takes a second unit",
    GENERATOR: "serve a generator, which is off until the unit is replaced",
}
_TOLLS = (1, 2, 10)  # the numbers of deaths that are quoted from the F-N curve
_INDOORS = {"unit": "Unit", "room": "Room", "building": "Beyond"}
_OUTDOORS = {"unit": "Stopped", "room": "Burnout", "building": "Spread"}
_IN_A_ROOM = {"unit": "Stays at the transformer", "room": "Burns out the room", "building": "Spreads beyond the room"}
_IN_A_YARD = {
    "unit": "Is stopped at the transformer",
    "room": "Burns out where it is",
    "building": "Spreads to what is near",
}


def figures(risk: FireRisk, currency: str, view: View) -> dict[str, Summary | None]:
    """The loss from one fire, and any figures of the method's own."""
    return {f"Loss per fire, {currency}": risk.loss_per_fire} | _METHODS[risk.method].figures(risk, view)


def risk_blocks(risk: FireRisk, installation: Installation, currency: str, view: View) -> Iterator[Block]:
    """Name the fire method that was used, and set out its working."""
    method = _METHODS[risk.method]
    yield Paragraph(prose(method.about), small=True)
    yield from method.blocks(risk, installation, currency, view)


def client_blocks(risk: FireRisk, installation: Installation, currency: str, view: View) -> Iterator[Block]:
    """How far fires get, with how often and at what cost; and in a yard, what they would set alight."""
    words = _IN_A_YARD if risk.pools else _IN_A_ROOM
    rows = [
        (
            words[reach.extent],
            share(reach.probability),
            once_in(risk.frequency.mean * reach.probability) if risk.frequency else "-",
            rounded(reach.loss, 2),
        )
        for reach in risk.extents
        if reach.probability
    ]
    yield Table(("The fire", "Share of fires", "How often", f"Cost of one, {currency}"), rows, (36, 14, 32, 18), "<><>")
    if sentences := [*_unvalued(risk), *_role(risk), *_withheld(risk)]:
        yield Paragraph(" ".join(sentences))
    if risk.pools:
        yield from heat_in_brief(risk, installation, view)


def _ng_figures(risk: FireRisk, view: View) -> dict[str, Summary | None]:
    """Give the figures that only Ng's method has: the fire load, in the reader's units, and the equivalent time."""
    load = risk.fire_load_mj_per_m2
    if load:
        load = Summary(*(view.units.convert(figure, "MJ/m2") for figure in astuple(load)))
    return {f"Fire load, {view.units.name('MJ/m2')}": load, "Equivalent time, min": risk.equivalent_time_min}


def _ng_blocks(risk: FireRisk, installation: Installation, currency: str, view: View) -> Iterator[Block]:
    """The working of Ng's method: the barrier against the equivalent time, and the event tree."""
    yield Heading(3, "The barrier")
    yield Paragraph(_ng_barrier(risk))
    if risk.equivalent_time_min and risk.rating_min is not None:
        yield time_chart(risk.equivalent_time_min, risk.rating_min)
    yield from _tree_blocks(risk, currency, view)


def _chain_blocks(risk: FireRisk, installation: Installation, currency: str, view: View) -> Iterator[Block]:
    """The working of the event chain: how far a fire gets, the yard or the barrier, and in full the event tree."""
    yield from _extents(risk, currency, view)
    if sentences := [*_role(risk), *_toll(risk, view), *_withheld(risk)]:
        yield Paragraph(" ".join(sentences))
    if risk.pools:
        yield from yard_blocks(risk, installation, view)
    else:
        yield Heading(3, "The barrier")
        yield from _burnout(risk, view)
        yield Paragraph(_chain_barrier(risk))
    if view.full:
        yield from _tree_blocks(risk, currency, view)


class _Method(NamedTuple):
    """How the results of one fire method are shown."""

    about: str
    figures: Callable[[FireRisk, View], dict[str, Summary | None]]
    blocks: Callable[[FireRisk, Installation, str, View], Iterator[Block]]


_METHODS = {
    NG: _Method(_ABOUT_NG, _ng_figures, _ng_blocks),
    CHAIN: _Method(_ABOUT_CHAIN, lambda risk, view: {}, _chain_blocks),
}


def _tree_blocks(risk: FireRisk, currency: str, view: View) -> Iterator[Block]:
    """The event tree: drawn on a page, and a table of its outcomes in a terminal."""
    yield Heading(3, "Event tree" if view.full else "Event tree: the possible outcomes of a fire")
    titles = _EVENTS | ({"barrier_holds": "Nothing\nignites"} if risk.pools else {})
    events = {event: title for event, title in titles.items() if any(event in o.events for o in risk.outcomes)}
    digits = supported(risk.loss_per_fire)
    table = _outcomes_table([o for o in risk.outcomes if o.probability or view.full], events, currency, digits)
    yield event_tree_chart(risk.outcomes, events, _extent_words(risk), currency, digits).otherwise(table)


def _extent_words(risk: FireRisk) -> Mapping[str, str]:
    """The word for each extent."""
    return _OUTDOORS if risk.pools else _INDOORS


def _extents(risk: FireRisk, currency: str, view: View) -> Iterator[Block]:
    """The table of how far fires get, and of what each extent costs."""
    scale = 1000 if any((reach.loss or 0) >= 1e7 for reach in risk.extents) else 1
    money = f"thousands of {currency}" if scale > 1 else currency
    yield Heading(3, f"How far a fire gets, and what one costs in {money}")
    parts, digits = ("repair", "outage", "clean-up", "people"), supported(risk.loss_per_fire)
    rows = [
        (
            _extent_words(risk)[reach.extent],
            share(reach.probability),
            *(
                rounded(amount and amount / scale, digits)
                for amount in (*(reach.costs.get(p) or None for p in parts), reach.loss)
            ),
            view.figure(reach.deaths, 2),
        )
        for reach in risk.extents
    ]
    yield Table(("", "Fires", *(part.capitalize() for part in parts), "Loss", "Deaths"), rows, align="<>>>>>>>")
    yield from map(Paragraph, _unvalued(risk))


def _unvalued(risk: FireRisk) -> Iterator[str]:
    """Warn that the loss is too low, if any part of it could not be valued in full."""
    if left_out := list(dict.fromkeys(each.part for each in risk.unvalued)):
        yield f"The loss is too low, since it does not count the full value of {listed(left_out, 'and')}."


def _role(risk: FireRisk) -> Iterator[str]:
    """Say what role in the supply the units are taken to have, on which the cost of an outage rests."""
    if risk.supply_role:
        yield f"The units are {'assumed' if ROLE in risk.unstated else 'taken'} to {_ROLES[risk.supply_role]}."


def _toll(risk: FireRisk, view: View) -> Iterator[str]:
    """Say how often a fire kills one person or several."""
    if points := [f"{p.n} or more, {view.chance(p.frequency, 2)}" for p in risk.fn if p.n in _TOLLS]:
        yield f"The chance in a year that a fire kills: {'; '.join(points)}."


def _withheld(risk: FireRisk) -> Iterator[str]:
    """Say why the risk to life is not called tolerable, if that verdict is withheld."""
    if risk.tolerability_withheld:
        yield "Underground, the deaths may be far too few, so the risk is not called tolerable."


def _burnout(risk: FireRisk, view: View) -> Iterator[Block]:
    """Describe a fire that nobody controls: its pool, its heat, its duration and its severity."""
    if not (fire := risk.burnout):
        return
    pool = f" as a pool of {view.units.show(fire.pool_area_m2, 'm2', 2)}" if fire.pool_area_m2 else ""
    starved = ", which is all that its air allows," if fire.heat_mw < fire.open_heat_mw else ""
    text = f"A fire that nobody controls burns{pool} at {rounded(fire.heat_mw, 2)} MW{starved} for "
    text += f"{_minutes_or_hours(fire.duration_min)}."
    if time := risk.equivalent_time_min:
        text += f" It is as severe as {_minutes_or_hours(time.mean)} of the standard fire test."
    yield Paragraph(text)


def _minutes_or_hours(minutes: float) -> str:
    return f"{rounded(minutes, 2)} min" if minutes < 600 else f"{rounded(minutes / 60, 2)} h"


def _escapes(risk: FireRisk) -> float:
    """The share of all fires that leave the room."""
    return sum(o.probability for o in risk.outcomes if o.events.get("barrier_holds") is False)


def _ng_barrier(risk: FireRisk) -> str:
    """Say how often the barrier outlasts a fire."""
    barrier = "The file says that it"
    if risk.rating_min is not None:
        barrier = f"Its weakest element is rated {rounded(risk.rating_min)} min, and"
    return (
        f"{barrier} outlasts {risk.barrier_holds:.1%} of the fires that nobody controls, "
        f"so {_escapes(risk):.1%} of all fires leave the room."
    )


def _chain_barrier(risk: FireRisk) -> str:
    """Say where the barrier is weakest, and how often it holds."""
    escapes = _escapes(risk)
    result = f"holds {share(risk.barrier_holds)} of them. In all, {share(escapes)} of fires leave the room."
    if risk.outlasts is None:
        return f"Of the fires that nobody controls, the file says that the barrier {result}"
    parts = [design_facts()[path].label.removesuffix(" rating") for path in risk.weakest]
    guessed = [words for path, words in _UNDESCRIBED.items() if path in risk.unstated]
    if not risk.rating_min:
        return (
            f"The barrier has no rating at the {listed(parts, 'and')}, so {share(escapes)} of all fires leave the room."
        )
    opening, flaws = "The barrier", "flaws, open doors and escaping liquid"
    if guessed:
        opening = "As far as it is described, the barrier"
        flaws = f"what is not known of the {listed(guessed, 'and')}, and for {flaws}"
    return (
        f"{opening} is weakest at the {listed(parts, 'and')}, at {rounded(risk.rating_min)} min, which outlasts "
        f"{share(risk.outlasts)} of such fires. Allowing for {flaws}, it {result}"
    )


def _outcomes_table(outcomes: Sequence[Outcome], events: Mapping[str, str], currency: str, digits: int) -> Table:
    """Tabulate the event tree's outcomes: each event's yes or no, the chance and the loss."""
    words = {True: "yes", False: "no", None: ""}
    rows = [
        (str(o.number), *(words[o.events.get(e)] for e in events), chance_of(o), rounded(o.loss, digits))
        for o in outcomes
    ]
    header = ("No.", *events.values(), "Chance", f"Loss\n{currency}")
    return Table(header, rows, align=f">{'<' * len(events)}>>")
