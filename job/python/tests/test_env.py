"""The environment, against the simulator that the checkout has built."""

import json
import subprocess
import sys
from pathlib import Path

import duckdb
import gymnasium
import numpy as np
import pytest
from gymnasium.utils.env_checker import check_env

import mmsweep  # noqa: F401

HOME = Path(__file__).parents[3]
ID = "mmsweep/Intersection-v0"
TOWN = {
    "trace": str(HOME / "conf/sumo/town.fcd.xml.gz"),
    "network": str(HOME / "conf/sumo/town.net.xml.gz"),
    "buildings": str(HOME / "conf/sumo/town.poly.xml"),
    "junction": "market",
    "vehicles": 30,
}
REAL = {"mcs": 4, "position_error_m": 1, "shadowing": True, "feedback": True, "aggregate_m2": 900}
POLICY = """
import numpy as np
def act(observation):
    return np.stack([observation["chance"] * observation["snr_db"] / 99, observation["gain"]])
"""
pytestmark = pytest.mark.filterwarnings("ignore:.*(radius|vehicles)")


def launch(*arguments, folder):
    return subprocess.run([HOME / "mmsweep", *arguments], cwd=folder, check=True, capture_output=True, text=True).stdout


@pytest.mark.parametrize("parameters", [{}, REAL, TOWN, {"equipped_share": 0}])
def test_passes_the_checker_and_plays_any_sample(parameters):
    with gymnasium.make(ID, **parameters) as env:
        check_env(env.unwrapped, skip_render_check=True)
        _, first = env.reset(seed=5)
        env.action_space.seed(5)
        rewards, terminated = 0.0, False
        while not terminated:
            observation, reward, terminated, truncated, info = env.step(env.action_space.sample())
            rewards += reward
            assert observation in env.observation_space and not truncated
        assert first["area_mean"] + rewards == pytest.approx(info["area_mean"])


def test_episodes_equal_the_rows_that_the_same_policy_stores(tmp_path):
    (tmp_path / "policy.py").write_text(POLICY)
    cases = [REAL, TOWN]
    sweep = {"seed": 7, "realizations": 3, "parameters": {"scheduler": "policy.py"}, "cases": cases}
    (tmp_path / "sweep.json").write_text(json.dumps(sweep))
    launch("run", "sweep.json", "--out", "out", folder=tmp_path)
    namespace = {}
    exec(POLICY, namespace)
    for case in cases:
        played = []
        with gymnasium.make(ID, **case) as env:
            for realization in range(3):
                observation, info = env.reset(seed=None if realization else 7)
                terminated = False
                while True:
                    area = info["area"][observation["present"] == 1].astype(np.float32).tolist()
                    played.append((info["realization"], info["area_mean"], area))
                    if terminated:
                        break
                    observation, _, terminated, _, info = env.step(namespace["act"](observation))
        stored = duckdb.execute(
            "SELECT realization, area_mean, area FROM read_parquet(?) JOIN read_parquet(?) USING (point_id)"
            " WHERE feedback = ? ORDER BY realization, tau",
            [f"{tmp_path}/out/slots/*.parquet", f"{tmp_path}/out/points/*.parquet", case is REAL],
        )
        assert played == stored.fetchall()


def test_parallel_environments_equal_those_in_turn():
    outcomes = []
    for mode in ("sync", "async"):
        envs = gymnasium.make_vec(ID, num_envs=2, vectorization_mode=mode, vehicles=6, max_slots=4)
        envs.reset(seed=1)
        envs.action_space.seed(1)
        steps = [envs.step(envs.action_space.sample()) for _ in range(12)]
        envs.close()
        assert steps[3][3].all()
        outcomes.append([step[1].tolist() for step in steps])
    assert outcomes[0] == outcomes[1]


@pytest.mark.parametrize(
    ("parameters", "cause"),
    [({"vehicle": 3}, "did you mean"), ({"vehicles": 1}, "from 2 to 256"), ({"control": "hybrid"}, "your actions")],
)
def test_a_bad_parameter_names_its_cause(parameters, cause):
    with pytest.raises(ValueError, match=cause):
        gymnasium.make(ID, **parameters)


def test_the_training_example_learns_a_policy_that_runs_as_a_scheduler(tmp_path):
    examples = HOME / "conf/schedulers"
    subprocess.run([sys.executable, examples / "train.py", "2"], cwd=tmp_path, check=True)

    def area(*settings):
        printed = launch("schedule", "--json", "--set=conflict_rule=sum-sinr", *settings, folder=tmp_path)
        return np.mean(json.loads(printed)["area"][8])

    assert area(f"--set=scheduler={examples}/learned.py", "--set=scheduler_files=learned.json") > area()
