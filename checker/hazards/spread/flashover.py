"""Whether and when a compartment flashes over: Dexters (2018), sections 2.4 to 2.9. SI units throughout."""

from typing import NamedTuple

import numpy as np

from checker.hazards.ventilation import BOUNDARY_LOSS, VENT_LOSS, VENT_SUPPLY
from checker.installation.premises.layout import Space
from checker.probability.distributions import Samples

_AIR_ENERGY = 13.1e6 * (0.23 - 0.10) * 1.2  # J/m³: oxygen burns until it is a tenth of the air's mass


class Enclosure(NamedTuple):
    width: float
    length: float
    height: float
    opening_width: float
    opening_height: float

    @classmethod
    def of(cls, space: Space) -> "Enclosure":
        """Take the sizes of a space, which must give them all."""
        return cls(*(getattr(space, size).value for size in cls._fields))

    @property
    def area(self) -> float:
        return self.width * self.length

    @property
    def volume(self) -> float:
        return self.area * self.height

    @property
    def opening_area(self) -> float:
        return self.opening_width * self.opening_height

    @property
    def ventilation(self) -> float:
        """The ventilation factor A_o √H_o, in m^2.5."""
        return float(self.opening_area * self.opening_height**0.5)


def flashover_heat(room: Enclosure) -> float:
    """The heat release in W that brings flashover, by Thomas's correlation (equation 36)."""
    boundary = 2 * room.area + 2 * (room.width + room.length) * room.height
    return BOUNDARY_LOSS * boundary + VENT_LOSS * room.ventilation


def flashover_time(room: Enclosure, growth: Samples) -> Samples:
    """The s until flashover, for a t² fire whose `growth` coefficient is in W/s² (equation 37)."""
    return np.sqrt(flashover_heat(room) / growth)


def flashover_possible(room: Enclosure, oxygen_time: Samples) -> Samples:
    """1 if the openings can feed it, or the room's own air lasts long enough; else 0 (equations 39 to 45)."""
    supply = VENT_SUPPLY * room.ventilation
    return np.asarray((supply >= flashover_heat(room)) | (_AIR_ENERGY * room.volume >= supply * oxygen_time), float)


def fuel_suffices(room: Enclosure, heat_release: float, sd: float) -> float:
    """The chance that the whole floor, burning, gives the heat for flashover (equation 49). W/m²."""
    return float(_normal_cdf((heat_release - flashover_heat(room) / room.area) / sd))


def fire_area(growth: Samples, time: Samples, heat_release: float) -> Samples:
    """The m² that a t² fire covers (equations 32 and 33).

    `growth` is in W/s², `time` in s and `heat_release` in W/m².
    """
    return growth * time**2 / heat_release


def response_fails(area: Samples, detection_fails: Samples, controllable: Samples, sd: float) -> Samples:
    """The chance that detection fails, or that the brigade cannot control a fire of this area (equation 52)."""
    return detection_fails + (1 - detection_fails) * _normal_cdf((area - controllable) / sd)


def least_area(room: Enclosure, growth: float, time: float) -> float:
    """The m² of the square room, of this one's height and openings, that flashes over just at that time."""
    boundary = max(0.0, growth * time**2 - VENT_LOSS * room.ventilation) / BOUNDARY_LOSS
    return float(((room.height**2 + boundary / 2) ** 0.5 - room.height) ** 2)


def _normal_cdf(z: Samples | float) -> Samples:
    from scipy.special import ndtr  # slow to import, and needed only once there are compartments

    return np.asarray(ndtr(z))
