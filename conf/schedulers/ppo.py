"""Runs the model that train_ppo.py saves as ppo.zip."""

import numpy as np
from numpy.typing import NDArray
from stable_baselines3 import PPO

from mmsweep import Known, features

MODEL = PPO.load("ppo.zip", device="cpu")


def weigh(known: Known, *candidates: NDArray[np.int32], reward: str = "area") -> NDArray[np.float64]:
    action, _ = MODEL.predict(features.summary(known, reward), deterministic=True)
    return features.weights(known, action, reward)
