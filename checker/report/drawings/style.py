"""The look that all charts share. Draw and save them inside `drawing()`; only that loads matplotlib."""

from __future__ import annotations

import io
import logging
import threading
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

from checker.report.digits import plain
from checker.report.document import visible

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.axis import Axis
    from matplotlib.figure import Figure

INK, GREY, PALE = "#1c2430", "#66707d", "#dfe4ea"
BLUE, GREEN, AMBER, RED = "#1f5c99", "#1d6b43", "#9a6200", "#b3261e"
WIDTH = 6.6  # inches: the text width of a page

_STYLE: dict[Any, Any] = {
    "font.family": "sans-serif",
    "font.sans-serif": ["DejaVu Sans", "Verdana"],
    "font.size": 8,
    "text.parse_math": False,  # a name such as $x$ is text
    "text.usetex": False,
    "text.color": INK,
    "axes.labelcolor": INK,
    "axes.edgecolor": GREY,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.axisbelow": True,
    "axes.formatter.useoffset": False,
    "grid.color": PALE,
    "xtick.color": GREY,
    "ytick.color": GREY,
    "xtick.labelcolor": INK,
    "ytick.labelcolor": INK,
    "legend.frameon": False,
    "svg.fonttype": "none",
    "svg.hashsalt": "checker",
}
_ONE_AT_A_TIME = threading.RLock()  # matplotlib's settings are global


@contextmanager
def drawing() -> Iterator[None]:
    """Hold matplotlib in the charts' style, for one thread at a time."""
    import matplotlib

    logging.getLogger("matplotlib.font_manager").setLevel(logging.ERROR)
    with _ONE_AT_A_TIME, matplotlib.rc_context(_STYLE), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        warnings.filterwarnings("ignore", "Matplotlib currently does not support")
        yield


def new_chart(height: float, xlabel: str = "", ylabel: str = "") -> tuple[Figure, Axes]:
    """A page-wide chart, `height` inches high. Give each label its unit."""
    from matplotlib.figure import Figure

    figure = Figure(figsize=(WIDTH, height), layout="constrained")
    return figure, figure.add_subplot(xlabel=xlabel, ylabel=ylabel)


def plain_numbers(axis: Axis, digits: int = 4) -> None:
    """Write tick labels with no power of ten. A logarithmic axis needs this, since mathematical text is off."""
    axis.set_major_formatter(lambda value, _: plain(value, digits))
    axis.set_minor_formatter("")


def as_svg(figure: Figure) -> bytes:
    return _as_file(figure, format="svg", metadata={"Date": None, "Creator": None, "Format": None, "Type": None})


def as_png(figure: Figure) -> bytes:
    return _as_file(figure, format="png", dpi=170, metadata={"Software": None}, pil_kwargs={"compress_level": 3})


def _as_file(figure: Figure, **options: Any) -> bytes:
    """Give a figure as the bytes of an image file, with any unprintable characters replaced."""
    from matplotlib.text import Text

    for text in figure.findobj(Text):
        text.set_text(visible(text.get_text()))
    buffer = io.BytesIO()
    figure.savefig(buffer, **options)
    return buffer.getvalue()
