"""A policy's view and its action. The environment and a sweep share this, so a policy meets the same in both."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

if TYPE_CHECKING:
    from collections.abc import Callable

    from numpy.typing import ArrayLike

    from mmsweep._known import Known

Observation = dict[str, NDArray[Any]]
Action = NDArray[np.float32]

LARGEST = 1e7
"""Bounds the entries of an observation that are no shares."""


def observe(known: Known) -> Observation:
    """Arrays for ``vehicles`` participants, with zeros for those that a scene lacks."""
    places = known.parameters["vehicles"]
    size = known.size
    total_m2 = known.total_area_m2 or 1.0

    def padded(values: NDArray[Any], dtype: type, columns: int = places) -> NDArray[Any]:
        full: NDArray[Any] = np.zeros((places, columns), dtype)
        full[:size, : values.shape[1]] = values
        return full

    snr = np.where(known.linked, known.signal_mw / known.noise_mw, 1)
    return {
        "tau": np.array([known.tau], np.float32),
        "present": (np.arange(places) < size).astype(np.int8),
        "position_m": padded(known.position_m.clip(-LARGEST, LARGEST), np.float32, 2),
        "open": padded(known.open, np.int8),
        "snr_db": padded(10 * np.log10(snr), np.float32),
        "chance": padded(known.chance, np.float32),
        "held": padded(known.held, np.int8),
        "wanted": padded(known.wanted, np.int8),
        "gain": padded(known.gain_m2 / total_m2, np.float32),
        "merged": padded(known.merged_m2 / total_m2, np.float32),
    }


def weights(known: Known, action: ArrayLike, warn: Callable[[str, str], None]) -> NDArray[np.float64]:
    """Each candidate's weight: action[0, tx, rx] times action[1, rx, datum], both cut to 0 to 1."""
    places = known.parameters["vehicles"]
    factors = np.asarray(action, np.float32)
    if factors.shape != (2, places, places):
        raise ValueError(f"an action has the shape {(2, places, places)}, and this one {factors.shape}")
    of_link, of_datum = within_range(factors, 0, 1, warn).astype("<f8")
    tx, rx, datum = known.candidates.T
    product: NDArray[np.float64] = of_link[tx, rx] * of_datum[rx, datum]
    return product


def within_range(action: Action, low: int, high: int, warn: Callable[[str, str], None]) -> Action:
    if np.isnan(action).any():
        raise ValueError("the action holds NaN")
    cut = action.clip(low, high)
    if (outside := cut != action).any():
        warn(
            "action",
            f"an action left its range of {low} to {high}: {100 * outside.mean():.3g}% of the first such action's"
            f" entries were cut, which ran from {action.min():.3g} to {action.max():.3g}; scale it into that range",
        )
    return cut
