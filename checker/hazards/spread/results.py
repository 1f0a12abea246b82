"""What the fire spread model returns."""

from dataclasses import dataclass

from checker.hazards.results import HazardRisk


@dataclass(frozen=True)
class CompartmentRisk:
    """Means. The figures from `flashover_possible` to `flashovers_per_year` are for a fire that starts here.

    `brigade_first` is the chance that the brigade arrives before flashover, and `response_fails` that detection or
    the brigade fails. `burnouts_per_year` counts fires from anywhere, by any route, and `reach_probability` is their
    share of the building's flashovers. `loss_if_burnt` is direct and indirect.
    """

    id: str
    area_m2: float
    ignitions_per_year: float
    flashover_possible: float
    flashover_min: float
    fuel_suffices: float
    brigade_first: float
    response_fails: float
    flashovers_per_year: float
    burnouts_per_year: float
    reach_probability: float
    loss_if_burnt: float | None
    annual_loss: float | None


@dataclass(frozen=True)
class WallRisk:
    """The equivalent time is None where the failure probability is given."""

    between: tuple[str, str]
    failure_probability: float
    equivalent_time_min: float | None


@dataclass(frozen=True)
class SpreadRisk(HazardRisk):
    """`frequency` counts fires that flash over. The present losses are means over the life, None without values.

    `present_loss_path_sum` is an upper bound, and None where there are too many paths. `present_loss_ceiling` is the
    loss if every flashover took the whole building. `trials` and `present_loss_error`, a standard error, are None
    where the spread is computed exactly. `transformer_room` is the compartment that is the room, or holds it: its
    flashovers include the fires that leave the room.
    """

    present_loss: float | None
    present_indirect_loss: float | None
    present_loss_path_sum: float | None
    present_loss_ceiling: float | None
    present_loss_error: float | None
    trials: int | None
    annuity_factor: float
    compartments: tuple[CompartmentRisk, ...]
    walls: tuple[WallRisk, ...]
    transformer_room: str | None = None

    def present_losses(self) -> list[tuple[str, float]]:
        """List the present losses that have a value, each with what it means."""
        amounts = {
            "Expected": self.present_loss,
            "Its standard error from sampling": self.present_loss_error,
            "Its indirect part": self.present_indirect_loss or None,
            "Sum over paths, an upper bound": self.present_loss_path_sum,
            "If every flashover took everything": self.present_loss_ceiling,
        }
        return [(meaning, amount) for meaning, amount in amounts.items() if amount is not None]

    def worst_first(self) -> list[CompartmentRisk]:
        """The compartments by falling annual loss, and then by falling frequency of burnout."""
        return sorted(self.compartments, key=lambda each: (-(each.annual_loss or 0), -each.burnouts_per_year))
