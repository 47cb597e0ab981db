"""Policies on their way from an environment into a sweep."""

import json
import subprocess
import sys

import duckdb
import gymnasium
import numpy as np
from stable_baselines3 import PPO
from test_env import FEATURES, HOME, SEEN, launch

EXAMPLES = HOME / "conf/schedulers"
MAKES_AN_ENVIRONMENT = """
import {}
with gymnasium.make("mmsweep/Features-v0", vehicles=4) as env:
    env.reset(seed=1)
    assert env.step(env.action_space.sample())[1] > 0
kept = gymnasium.make("mmsweep/Intersection-v0")
kept.reset()
def weigh(known, tx, rx, datum):
    kept.step(kept.action_space.sample())
    return known.distance_m[datum]
"""


def test_ppo_trains_and_its_saved_model_stores_the_areas_of_its_episodes(tmp_path):
    subprocess.run([sys.executable, EXAMPLES / "train_ppo.py", "2000"], cwd=tmp_path, check=True)
    model = PPO.load(tmp_path / "ppo.zip", device="cpu")
    for parameters, reward in (({"conflict_rule": "sum-sinr"}, "area"), (SEEN, "awareness")):
        with gymnasium.make(FEATURES, reward=reward, **parameters) as env:
            observation, info = env.reset(seed=2)
            played, terminated = [info["area"]], False
            while not terminated:
                observation, _, terminated, _, info = env.step(model.predict(observation, deterministic=True)[0])
                played.append(info["area"])
        own = {"scheduler": EXAMPLES / "ppo.py", "scheduler_files": "ppo.zip", "scheduler_reward": reward}
        settings = [f"--set={name}={value}" for name, value in {**parameters, **own}.items()]
        printed = launch("schedule", "--json", "--seed=2", *settings, folder=tmp_path)
        np.testing.assert_allclose(json.loads(printed)["area"], played, atol=1e-6)


def test_a_schedulers_file_may_make_environments(tmp_path):
    (tmp_path / "first.py").write_text(MAKES_AN_ENVIRONMENT.format("gymnasium, mmsweep"))
    (tmp_path / "second.py").write_text(MAKES_AN_ENVIRONMENT.format("mmsweep, gymnasium"))
    own, built_in = (
        json.loads(launch("schedule", "--json", setting, folder=tmp_path))["area"]
        for setting in ("--set=scheduler=first.py", "--set=priority=max-distance")
    )
    assert own == built_in

    sweep = {"realizations": 3, "cases": [{"scheduler": "second.py"}, {"priority": "max-distance"}]}
    (tmp_path / "sweep.json").write_text(json.dumps(sweep))
    launch("run", "sweep.json", "--out", "out", folder=tmp_path)
    copies = duckdb.execute(
        "SELECT DISTINCT count(*) FROM read_parquet(?) GROUP BY realization, tau, area_mean",
        [f"{tmp_path}/out/slots/*.parquet"],
    )
    assert copies.fetchall() == [(2,)]
