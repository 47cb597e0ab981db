"""A policy with seven constants, which train.py finds and saves as learned.json."""

import json
from functools import cache
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from mmsweep import Action, Observation

CONSTANTS = 7


def policy(observation: Observation, constants: NDArray[np.float64]) -> Action:
    """Weighs links and data by products of powers of a few features."""
    gain = observation["gain"]
    degree = np.log1p(observation["open"].sum(axis=1))
    lacking = np.log(gain.mean(axis=1) + 1e-3)
    demand = np.log(gain.mean(axis=0) + 1e-3)
    distance = np.hypot(*observation["position_m"].T) / 100
    a, b, c, d, e, f, g = constants
    of_link = a * degree[:, None] + b * degree + c * lacking + d * observation["snr_db"] / 50
    of_datum = e * np.log(gain + 1e-3) + f * demand + g * distance
    action: Action = np.exp([of_link - of_link.max(), of_datum - of_datum.max()]).astype(np.float32)
    return action


@cache
def trained() -> NDArray[np.float64]:
    return np.array(json.loads(Path("learned.json").read_text()))


def act(observation: Observation) -> Action:
    return policy(observation, trained())
