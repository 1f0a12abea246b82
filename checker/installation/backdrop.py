"""The picture or drawing that a plan is traced over. No result depends on it."""

from typing import Annotated

from checker.installation.fields.attachments import Attachment
from checker.installation.fields.kinds import Magnitude, Text, about
from checker.installation.fields.section import Section
from checker.quantities.units import Quantity

_Along = Annotated[Quantity | None, Magnitude("m", -1e12, 1e12)]
_Scale = Annotated[Quantity | None, Magnitude("m", 1e-9, 1e4)]


class Backdrop(Section):
    """What the web page shows under the plan, to trace over. No result depends on it."""

    name: Annotated[str | None, Text()] = about("Name", "The file that it came from.")
    file: Annotated[str | None, Attachment()] = about("File", "The picture, or a DXF's lines, as the page keeps them.")
    scale: _Scale = about("Scale", "The length on the ground of one pixel, or of one of a DXF's units.", "25 mm")
    x: _Along = about("x", "On the plan, of a picture's lower left corner or a DXF's origin.", "0 m")
    y: _Along = about("y", "Of that point.", "0 m")

    @property
    def is_dxf(self) -> bool:
        """Whether it holds a DXF's lines, and not a picture."""
        return (self.file or "").startswith("data:application/json")
