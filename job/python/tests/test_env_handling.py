"""What libraries and notebooks do to an environment."""

import copy
import itertools
import pickle
import sys
import warnings

import gymnasium
import numpy as np
import pytest
from moviepy import VideoFileClip
from PIL import ImageColor
from test_env import FEATURES, ID, REAL, SEEN

from mmsweep import _picture


def episode(env, seed=None):
    """The means of a whole episode, of a seed or from where the environment stands."""
    if seed is not None:
        env.reset(seed=seed)
    areas, terminated = [], False
    while not terminated:
        _, _, terminated, _, info = env.step(np.ones(env.action_space.shape, np.float32))
        areas.append(info["area_mean"])
    return areas


@pytest.mark.parametrize("duplicate", [copy.copy, copy.deepcopy, lambda env: pickle.loads(pickle.dumps(env))])
def test_a_copy_goes_on_from_the_same_slot_on_its_own(duplicate):
    with gymnasium.make(ID, vehicles=8, **REAL) as env:
        env.reset(seed=3)
        action = env.action_space.sample()
        env.step(action)
        action[:] = 0
        twin = duplicate(env.unwrapped)
        rest, following = episode(env), env.reset()[1]
    with twin:
        assert episode(twin) == rest
        assert twin.reset()[1]["area_mean"] == following["area_mean"]


def interrupted(call, line):
    """Whether Ctrl-C came before the call's end, at the given one of the lines that speak to the simulator."""
    lines = itertools.count()

    def trace(frame, event, _):
        if frame.f_code.co_filename.endswith(("_env.py", "_episodes.py", "_wire.py")):
            if event == "line" and next(lines) == line:
                raise KeyboardInterrupt
            return trace

    sys.settrace(trace)
    try:
        call()
    except KeyboardInterrupt:
        return True
    finally:
        sys.settrace(None)
    return False


@pytest.mark.parametrize("method", ["step", "reset"])
def test_an_interrupt_leaves_it_fit_to_reset(method):
    with gymnasium.make(FEATURES, vehicles=5) as env:
        whole = episode(env, seed=1)
        call = env.reset if method == "reset" else lambda: env.step(env.action_space.sample())
        for line in itertools.count(0, 7):
            env.reset(seed=2)
            if not interrupted(call, line):
                break
            assert episode(env, seed=1) == whole
        assert line > 35


def test_a_misspelt_option_is_refused_and_changes_nothing():
    with gymnasium.make(ID, vehicles=5) as env:
        env.reset(seed=1)
        with pytest.raises(ValueError, match=r"'realisation' of reset.*\"realization\""):
            env.reset(seed=9, options={"realisation": 7})
        assert env.reset()[1]["realization"] == 1


@pytest.mark.parametrize("name", [ID, FEATURES])
def test_an_action_outside_its_range_warns_once_and_is_cut(name):
    with gymnasium.make(name, vehicles=6) as env, warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        whole = episode(env, seed=1)
        env.reset(seed=1)
        with pytest.raises(ValueError, match="shape"):
            env.step([1, 1])
        assert [env.step(np.full(env.action_space.shape, 3))[4]["area_mean"] for _ in whole] == whole
    assert ["left its range" in str(each.message) for each in caught] == [True]


def has(picture, colour):
    return (picture == ImageColor.getrgb(colour)).all(axis=-1)[50:-50].any()


def test_the_picture_shows_what_arrived_and_what_did_not():
    with gymnasium.make(FEATURES, render_mode="rgb_array", conflict_rule="basic", beamwidth_deg=60, **SEEN) as env:
        env.reset(seed=1)
        before = env.render()
        env.step(np.zeros(env.action_space.shape, np.float32))
        after = env.render()
    shown = [has(picture, colour) for picture in (before, after) for colour in (_picture.ARRIVED, _picture.LOST)]
    assert shown == [False, False, True, True]


@pytest.mark.parametrize("parameters", [{"vehicles": 4}, {"equipped_share": 0}])
def test_a_video_has_a_frame_for_each_slot(parameters, tmp_path):
    env = gymnasium.make(ID, render_mode="rgb_array", **parameters)
    with gymnasium.wrappers.RecordVideo(env, str(tmp_path / "video")) as recorded:
        slots = len(episode(recorded, seed=1))
    with VideoFileClip(next((tmp_path / "video").glob("*.mp4"))) as clip:
        assert clip.n_frames == 1 + slots
