"""Trains learned.py by the cross-entropy method, for the mean area after eight slots."""

import json
import sys
from pathlib import Path

import gymnasium
import numpy as np
from learned import CONSTANTS, policy
from numpy.typing import NDArray

from mmsweep import Action, Observation

SEED = 100
POPULATION = 24
ELITE = 6
SCENES = 25


def score(env: gymnasium.Env[Observation, Action], constants: NDArray[np.float64], first: int) -> float:
    total = 0.0
    for realization in range(first, first + SCENES):
        observation, info = env.reset(seed=SEED, options={"realization": realization})
        terminated = truncated = False
        while not (terminated or truncated):
            observation, _, terminated, truncated, info = env.step(policy(observation, constants))
        total += info["area_mean"]
    return total / SCENES


def main(generations: int = 16) -> None:
    rng = np.random.default_rng(SEED)
    mean, spread = np.zeros(CONSTANTS), np.ones(CONSTANTS)
    with gymnasium.make("mmsweep/Intersection-v0", conflict_rule="sum-sinr", max_slots=8) as env:
        for generation in range(generations):
            population = rng.normal(mean, spread, (POPULATION, CONSTANTS))
            scores = np.array([score(env, constants, generation * SCENES) for constants in population])
            elite = population[scores.argsort()[-ELITE:]]
            mean, spread = elite.mean(axis=0), elite.std(axis=0) + 0.1
            print(f"generation {generation + 1}: mean area {scores.mean():.3f}")
    Path("learned.json").write_text(json.dumps(mean.tolist()))


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
