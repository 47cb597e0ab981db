"""Prints how fast one environment steps; job/benchmark runs it."""

import time

import gymnasium

import mmsweep  # noqa: F401

with gymnasium.make("mmsweep/Intersection-v0") as env:
    action = env.action_space.sample()
    env.reset(seed=1)
    for _ in ("warming up", "measuring"):
        steps, start = 0, time.perf_counter()
        while time.perf_counter() < start + 5:
            steps += 1
            if env.step(action)[2]:
                env.reset()
print(f"the environment, 20 vehicles: {steps / 5:.0f} steps a second")
