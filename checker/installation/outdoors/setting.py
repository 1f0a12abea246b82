"""What an outdoor unit stands in and on. A plan gives each of these."""

from checker.installation.fields.kinds import about
from checker.installation.fields.section import Facts, Volume, YesNo


class UnitSetting(Facts):
    """What an outdoor unit stands in and on."""

    own_bund_volume: Volume = about(
        "volume of its own bund",
        "What the bund or pan that it stands wholly within holds; 0 L if it has none. Counts only when stated.",
        "15000 L",
        fixed=True,
    )
    on_roof: YesNo = about("place on a roof", "It stands on a building. Counts only when stated.", fixed=True)
    raised: YesNo = about(
        "raised place", "It stands on a platform, a pole or a step. Counts only when stated.", fixed=True, weighed_by=()
    )
