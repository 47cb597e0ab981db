"""The observation and the action of ``mmsweep/Features-v0``, whose sizes do not depend on the scene.

The environment and a scheduler's file share these functions, so a policy meets the same in both.
``reward`` is "area" or "awareness", and says in which of the two a gain is measured.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from mmsweep._policy import check_reward, within_range

if TYPE_CHECKING:
    from collections.abc import Callable

    from numpy.typing import ArrayLike, NDArray

    from mmsweep._known import Known

__all__ = ["FEATURES", "SUMMARY", "summary", "weights"]

SUMMARY = ("time", "held", "open", "chance", "receivers", "mean_gain", "best_gain", "offered_gain")
"""The entries of an observation."""

FEATURES = {
    "gain": 2.0,
    "preference": 0.5,
    "need": 0.5,
    "demand": 0.5,
    "wishes": 0.5,
    "neighbours": 0.5,
    "senders": 0.5,
    "distance": 0.5,
    "snr": 0.05,
    "merged": 1.0,
    "roadside": 2.0,
}
"""The entries of an action, each with the power to which an entry of 1 raises its feature."""

_FLOOR = 1e-3
"""A share of the whole below which gains hardly differ."""


def summary(known: Known, reward: str) -> NDArray[np.float32]:
    """The slot in a few numbers from -1 to 1, as ``SUMMARY`` names them."""
    gain = _gain(known, reward) * ~known.roadside[:, None]
    size = max(known.size, 1)
    _, rx, datum = known.candidates.T
    offered = np.zeros(known.size)
    np.maximum.at(offered, rx, gain[rx, datum])
    shares = [
        1 - 8 / (known.tau + 7),
        np.count_nonzero(known.held) / size**2,
        np.count_nonzero(known.open) / size**2,
        known.chance.sum() / max(np.count_nonzero(known.linked), 1),
        np.count_nonzero(offered) / size,
        *np.tanh([10 * gain.sum() / size**2, 5 * gain.max(axis=1, initial=0).sum() / size, 5 * offered.sum() / size]),
    ]
    return 2 * np.array(shares, np.float32) - 1


def weights(
    known: Known, action: ArrayLike, reward: str, warn: Callable[[str, str], None] | None = None
) -> NDArray[np.float64]:
    """One weight for each of ``known.candidates``.

    A candidate is worth its link's chance times a product of powers of its features. Packing is greedy,
    so it is weighed by how far that worth exceeds what its two participants could have had with others.
    """
    powers = within_range(action, (len(FEATURES),), -1, 1, warn or known._wire.warn) * np.array([*FEATURES.values()])
    tx, rx, _ = known.candidates.T
    logarithms = _logarithms(known, _gain(known, reward))
    score = sum(power * logarithms[name] for name, power in zip(FEATURES, powers, strict=True))
    worth = np.exp(score) * known.chance[tx, rx]
    worth /= worth.max(initial=0) or 1
    price = _prices(known, worth)
    excess: NDArray[np.float64] = worth - price[tx] - price[rx]
    return np.exp(10 * excess)


def _gain(known: Known, reward: str) -> NDArray[np.float64]:
    """[vehicle, datum], as a share of all that the participants sense."""
    check_reward(known, reward)
    if reward == "area":
        return known.gain_m2 / (known.total_area_m2 or 1.0)
    return known.gain_road_users / float(known.road_users or 1)


def _logarithms(known: Known, gain: NDArray[np.float64]) -> dict[str, NDArray[np.float64]]:
    """Of each feature, by candidate."""
    tx, rx, datum = known.candidates.T
    reach = known.chance * known.open
    best = gain.max(axis=1)
    preference = gain / (best[:, None] + 1e-9)
    counted = gain * ~known.roadside[:, None]
    wish = counted * preference**4
    senders = 1 + reach.T @ known.held
    return {
        "gain": np.log(gain + _FLOOR)[rx, datum],
        "preference": preference[rx, datum],
        "need": np.log(best + _FLOOR)[rx],
        "demand": np.log(counted.mean(axis=0) + _FLOOR)[datum],
        "wishes": np.log(wish.mean(axis=0) + 10 * _FLOOR)[datum],
        "neighbours": np.log(reach @ (wish / senders) / known.size + 2 * _FLOOR)[rx, datum],
        "senders": np.log(senders)[rx, datum],
        "distance": np.minimum(known.distance_m / 100, 10)[datum],
        "snr": np.log(known.signal_mw[tx, rx] / known.noise_mw),
        "merged": np.log(known.merged_m2 / (known.total_area_m2 or 1.0) + _FLOOR)[tx, rx],
        "roadside": known.roadside.astype(float)[rx],
    }


def _prices(known: Known, worth: NDArray[np.float64]) -> NDArray[np.float64]:
    """Each participant's dual variable in a smoothed maximum-weight matching, by Sinkhorn's scaling."""
    sharpness = rounds = 30
    tx, rx, _ = known.candidates.T
    of_link = np.full((known.size, known.size), -np.inf)
    np.maximum.at(of_link, (tx, rx), worth)
    kernel = np.exp(sharpness * np.maximum(of_link, of_link.T))
    scale = np.ones(known.size)
    for _ in range(rounds):
        scale = np.sqrt(scale / (kernel @ scale + 1))  # the 1 stands for staying idle
    return -np.log(scale) / sharpness
