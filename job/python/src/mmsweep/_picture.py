"""Draws the slot that was last played."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
from PIL import Image, ImageDraw

if TYPE_CHECKING:
    from numpy.typing import NDArray

    from mmsweep._episodes import Truth
    from mmsweep._known import Known

SIDE = 640
MARGIN = 56
FINER = 2
"""Pillow does not smooth lines, so they are drawn larger and then reduced."""
ARRIVED, LOST, INK = "#0072b2", "#d55e00", "#222222"


def draw(known: Known, truth: Truth) -> NDArray[np.uint8]:
    """North is up, and the junction in the middle. Each participant is a pie of the area that it perceives."""
    image = Image.new("RGB", (FINER * SIDE, FINER * SIDE), "white")
    pen = ImageDraw.Draw(image)
    reach_m = np.abs(known.position_m).max(initial=10)
    at = FINER * (SIDE / 2 + (SIDE / 2 - MARGIN) / reach_m * (known.position_m @ [1, -1j]) + 1j * SIDE / 2)
    radius = FINER * 6

    def line(*points: complex, colour: str, width: int) -> None:
        pen.line([(point.real, point.imag) for point in points], colour, FINER * width, joint="curve")

    for i, j in np.argwhere(np.triu(known.linked)):
        line(at[i], at[j], colour="#e8e8e8", width=1)
    for tx, rx, arrived in truth.sent:
        back = radius * np.exp(1j * np.angle(at[tx] - at[rx]))
        tip, colour = at[rx] + back, ARRIVED if arrived else LOST
        line(at[tx], tip, colour=colour, width=2)
        line(tip + back * (1.6 + 0.8j), tip, tip + back * (1.6 - 0.8j), colour=colour, width=2)
    for centre, area, is_pole in zip(at, truth.area, known.roadside, strict=True):
        box = (centre.real - radius, centre.imag - radius, centre.real + radius, centre.imag + radius)
        (pen.rectangle if is_pole else pen.ellipse)(box, "white", INK, FINER)
        pen.pieslice(box, -90, 360 * area - 90, INK)

    title = f"Realization {known.realization}, tau = {known.tau - 1}: mean area {truth.area_mean:.3f}"
    title += "" if truth.awareness is None else f", awareness {truth.awareness:.3f}"
    width_m = 2 * reach_m * SIDE / (SIDE - 2 * MARGIN)
    for x, y, text, colour in (
        (16, 14, title, INK),
        (16, SIDE - 32, "arrived", ARRIVED),
        (80, SIDE - 32, "did not arrive", LOST),
        (200, SIDE - 32, f"A pie is the area perceived. The picture is {width_m:.0f} m wide.", INK),
    ):
        pen.text((FINER * x, FINER * y), text, colour, font_size=FINER * 15)
    return np.array(image.reduce(FINER))
