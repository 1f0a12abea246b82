"""Money: how losses are valued, how the future is discounted, and what measures cost."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from checker.installation.assumptions.explosion import CRITERIA, Rows
from checker.installation.assumptions.spread import SpreadPrices
from checker.installation.fields.compound import Several
from checker.installation.fields.estimates import Amount, Probability
from checker.installation.fields.kinds import Currency, Magnitude, Number, Words, about
from checker.installation.fields.section import Area, Section, Size
from checker.quantities.units import YEAR, Quantity
from checker.storage.models import raise_faults

Money = Annotated[float | None, Number()]
_Count = Annotated[int | None, Number(whole=True)]
_Exponent = Annotated[float | None, Number(0, 1)]
_LIFE = Magnitude("yr", least=YEAR, most=1000 * YEAR)


class PricesByRating(Section):
    """A price for each fire rating."""

    fr30: Amount = about("30 min", "Rated 30 min.")
    fr60: Amount = about("1 h", "Rated 1 h.")
    fr120: Amount = about("2 h", "Rated 2 h.")
    fr180: Amount = about("3 h", "Rated 3 h.")
    fr240: Amount = about("4 h", "Rated 4 h.")


class PricesByType(Section):
    """A price for each type of transformer, for a unit of `reference_rating`."""

    mineral_oil: Amount = about("mineral oil", "A mineral oil unit.")
    silicone: Amount = about("silicone", "A silicone unit.")
    ester: Amount = about("ester", "A natural or synthetic ester unit.")
    dry: Amount = about("dry", "A dry unit.")


class Rates(Section):
    """The rates and quantities from which a measure is priced, where the file gives no one price for it."""

    room_area: Area = about("assumed room area", "The floor for each unit, where the room's size is not given.")
    room_height: Size = about("assumed room height", "Likewise.")
    penetrations: _Count = about("number of seals", "Penetrations in a room.")
    seal: Amount = about("price of a seal", "One penetration, sealed.")
    dampers: _Count = about("number of dampers", "Fire dampers in a room.")
    damper: Amount = about("price of a damper", "One fire damper, fitted.")
    fitting: Amount = about("price of a fitting", "One closer, lock, edge seal, panic bar or control.")
    vent_per_m2: Amount = about("price of vents", "Louvres and screens, for each m² of net area.")
    fans: Amount = about("price of fans", "A room's fans, with their controls.")
    ducts: Amount = about("price of rated ducts", "A room's fire-rated air ducts.")
    sump: Amount = about("price of a sump", "A sump or a flame trap, with its drain.")
    blast_per_m2: Amount = about("price of explosion protection", "Venting or strengthening, for each m² of floor.")
    panel: Amount = about("price of a panel", "An alarm or release panel.")
    detector: Amount = about("price of a detector", "One detector, wired.")
    detector_area: Area = about("area for each detector", "The floor that one detector of each kind covers.")
    flooding: Amount = about("price of a flooding system", "The panel and controls of a gas, mist or foam system.")
    flooding_per_m3: Amount = about("price of flooding", "Its agent, cylinders and pipes, for each m³ of the room.")
    upkeep: Probability = about(
        "upkeep of a system", "Each year, as a share of the cost of detection, spray or flooding."
    )
    curb_per_m: Amount = about("price of a curb", "For each metre.")
    lining_per_m2: Amount = about("price of a liquid-tight floor", "For each m².")
    pit_per_m3: Amount = about("price of a catch pit", "For each m³ that it holds.")
    pit_per_m2: Amount = about("price of an outdoor bund", "Slab, walls and digging, for each m².")
    stone_per_m2: Amount = about("price of a stone bed", "For each m².")
    separator: Amount = about("price of an oil separator", "One, installed.")
    firewall_per_m2: Amount = about("price of a firewall", "Reinforced concrete with its footing, for each m² of face.")
    facade_per_m2: Amount = about("price of a rated facade", "For each m².")
    glazing_per_m2: Amount = about("price of a rated opening", "A fire door or fixed glazing, for each m².")
    unit_side: Size = about(
        "assumed size of a unit", "The side and height of a 1 MVA unit. They go by the rating to the power 0.3."
    )
    yard_per_m2: Amount = about(
        "price of more yard", "Cleared, graded, earthed and fenced, for each m². Land is left out."
    )
    cable_per_m: Amount = about("price of longer cables", "For each metre that a unit moves.")
    relocation_per_m2: Amount = about(
        "price of lifting a unit", "Moving and reconnecting a built unit, for each m² of its bay."
    )
    deluge_valve: Amount = about("price of a deluge valve", "One set, with its release.")
    spray_pipe: Size = about("length of spray pipe", "For each unit.")
    pipe_per_m: Amount = about("price of spray pipe", "With its nozzles, for each metre.")
    pumps: Amount = about("price of fire pumps", "One set, for a yard's spray.")
    water_supply: Amount = about("price of a water supply", "A tank and a main, for a yard's spray.")
    ester_premium: Probability = about("premium for ester", "What an ester unit costs over an oil one.")
    size_exponent: _Exponent = about(
        "exponent of size", "Far from its reference size, a price goes by this power of the size."
    )
    dry_extra_loss: Probability = about(
        "further loss of a dry unit", "Its mean loss over a liquid-filled unit's, as a share of the rating."
    )
    energy_per_kwh: Amount = about("price of energy", "Of each kWh that a unit loses.")
    pcb_disposal_per_litre: Amount = about(
        "price of PCB disposal", "Removing and destroying an askarel unit, for each litre."
    )
    gas_monitor: Amount = about("price of a gas monitor", "For each unit.")
    rapid_relief: Amount = about("price of rapid pressure relief", "For each unit.")


class Prices(Section):
    """Prices of the measures that `compare` tries, in place of the built-in ones."""

    year: Annotated[int | None, Number(1900, 2200, whole=True)] = about(
        "price year", "The year of the prices given here.", 2026
    )
    currency: Annotated[str | None, Currency()] = about(
        "price currency", "Their currency, if it is not `economics.currency`.", "NZD"
    )
    wall_per_m2: PricesByRating = PricesByRating.model_construct()
    door: PricesByRating = PricesByRating.model_construct()
    doors: Annotated[int | None, Number(whole=True)] = about("doors", "Fire doors to the room.", 2)
    door_area: Annotated[Quantity | None, Magnitude("m2")] = about("door area", "Area of one door.", "1.6 m2")
    labour: Probability = about("labour", "Added to walls and doors for installation.", "8 %")
    detection: Amount = about("price of detection", "Monitored smoke and heat detection in a room, installed.", 3000)
    detection_upkeep: Amount = about("upkeep of detection", "Each year.", 300)
    sprinklers: Amount = about("sprinklers", "Installed, over liquid-filled units.", 12000)
    sprinklers_dry: Amount = about("sprinklers", "Installed, over dry units.", 11000)
    sprinkler_upkeep: Amount = about("sprinkler upkeep", "Each year.", 850)
    sprinkler_density: Annotated[Quantity | None, Magnitude("mm/min")] = about(
        "sprinkler density", "The discharge that those prices buy.", "10.2 mm/min"
    )
    sprinkler_area: Annotated[Quantity | None, Magnitude("m2")] = about(
        "sprinkler area", "The floor area that those prices cover.", "24 m2"
    )
    sprinklers_per_m2: Amount = about("further sprinklers", "For each m² of floor beyond that.", 90)
    reference_rating: Annotated[Quantity | None, Magnitude("kVA", nonzero=True)] = about(
        "reference rating", "The size of unit that the transformer prices are for.", "750 kVA"
    )
    transformer: PricesByType = PricesByType.model_construct()
    transformer_upkeep: PricesByType = PricesByType.model_construct()
    dry_voltage: Annotated[Quantity | None, Magnitude("kV")] = about(
        "dry voltage", "The highest voltage at which a dry unit is tried.", "36 kV"
    )
    retrofill_per_litre: Amount = about("retrofill", "Replacing oil with natural ester, for each litre.", 20)
    retrofill_volume: Annotated[Quantity | None, Magnitude("L", nonzero=True)] = about(
        "retrofill volume", "The size of unit that the built-in price of a retrofill is for.", "700 L"
    )
    seals: Amount = about("seals", "Bringing a room's seals, dampers and door fittings up to its walls.", 4000)
    damper_rating: Annotated[Quantity | None, Magnitude("min")] = about(
        "damper rating", "The least rating of a new damper.", "90 min"
    )
    bund: Amount = about("bund", "A room's sills and containment.", 6000)
    bund_margin: Annotated[Quantity | None, Magnitude("%")] = about(
        "bund margin", "What a new bund holds beyond all the liquid.", "10 %"
    )
    bund_water: Annotated[Quantity | None, Magnitude("min")] = about(
        "bund water", "A new bund also holds the sprinklers' or the hoses' water for this long.", "20 min"
    )
    bund_sill: Annotated[Quantity | None, Magnitude("mm")] = about("bund sill", "The height of a new sill.", "150 mm")
    firewall: Amount = about("price of firewalls", "All those that one outdoor unit needs.", 150000)
    firewall_rating: Annotated[Quantity | None, Magnitude("min", nonzero=True)] = about(
        "rating of a new firewall", "What that price buys.", "2 h"
    )
    firewall_reach: Annotated[Quantity | None, Magnitude("m")] = about(
        "reach of a new firewall", "Above the unit, and past each of its ends.", "1 m"
    )
    firewall_height: Annotated[Quantity | None, Magnitude("m", nonzero=True)] = about(
        "greatest height of a new firewall", "It is raised no further to hide a tall exposure.", "12 m"
    )
    distance_per_m: Amount = about("price of distance", "Moving one outdoor unit and its bund, for each metre.", 8000)
    clear_distances: Annotated[tuple[Quantity, ...] | None, Several(Magnitude("m", nonzero=True), 6)] = about(
        "distances to try", "From an outdoor unit's bund to everything that it exposes."
    )
    water_spray: Amount = about("price of water spray", "Installed, for each outdoor unit.", 200000)
    water_spray_density: Annotated[Quantity | None, Magnitude("mm/min")] = about(
        "density of water spray", "The discharge that its price buys.", "12.2 mm/min"
    )
    water_spray_upkeep: Amount = about("upkeep of water spray", "Each year, for each unit.", 3000)
    rates: Rates = Rates.model_construct()
    spread: SpreadPrices = SpreadPrices.model_construct()


class Economics(Section):
    """Money is a bare number in `currency`."""

    currency: Annotated[str | None, Currency()] = about(
        "currency", "Of all money in the file; without it, that of the jurisdiction.", "NZD"
    )
    discount_rate: Annotated[Quantity | None, Magnitude("%", most=1)] = about("discount rate", "Each year.", "7 %")
    compounding: Annotated[str | None, Words("yearly", "continuous")] = about(
        "compounding", "How the discount rate compounds.", "yearly"
    )
    life: Annotated[Quantity | None, _LIFE] = about("life", "The years over which costs count.", "30 yr")
    value_of_life: Money = about("value of life", "Value of preventing one statistical death.", 3000000)
    value_of_injury: Money = about("value of injury", "Value of preventing one injury.", 250000)
    injury_share: Probability = about("injury share", "The value of an injury, as a share of that of a life.", "2 %")
    value_of_lost_load: Amount = about("value of lost load", "Cost of each kWh that is not supplied.", 30)
    disproportion_factor: Annotated[float | None, Number(1)] = about(
        "disproportion factor", "A cost above this multiple of the value of the harm avoided is grossly so.", 3
    )
    criteria: Annotated[Rows, CRITERIA] = about(
        "criteria", "Tolerability of the risk to life from all hazards: the name of a shipped set, or your own."
    )
    stage: Annotated[str | None, Words("design", "built")] = about(
        "stage", "Whether measures alter a drawing or a built room; without it, built if a unit has an age.", "design"
    )
    exchange_rates: dict[Annotated[str, Currency()], Annotated[float, Number()]] = Field(
        {},
        description="What one unit of another currency is worth in `currency`, in place of the built-in rate.",
        examples=[{"NZD": 0.6}],
    )
    prices: Prices = Prices.model_construct()

    @model_validator(mode="after")
    def _rates_are_given(self) -> Self:
        """Refuse an exchange rate that lacks its currency, or is blank or zero."""
        raise_faults(
            (("exchange_rates", str(code)), "needs a currency and a rate above zero, such as NZD: 0.6")
            for code, rate in self.exchange_rates.items()
            if not (code and rate)
        )
        return self
