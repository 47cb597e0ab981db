"""The Gymnasium environment. Each step is one slot of the simulator's own cycle."""

from __future__ import annotations

import contextlib
import json
import warnings
import weakref
from subprocess import Popen
from typing import Any, cast

import gymnasium
import numpy as np
from gymnasium import spaces
from gymnasium.utils import EzPickle

from mmsweep import _simulator
from mmsweep._known import Known
from mmsweep._policy import LARGEST, Action, Observation, observe, weights
from mmsweep._wire import Wire


class IntersectionEnv(gymnasium.Env[Observation, Action], EzPickle):
    """One episode is one realization. The keyword arguments are a sweep's parameters.

    ``reset(seed=s)`` gives realization 0 of a sweep with seed s, each further ``reset()`` the next,
    and ``options={"realization": r}`` any other. The reward is the growth of the true mean area.
    """

    def __init__(self, render_mode: None = None, **parameters: object) -> None:
        EzPickle.__init__(self, **parameters)
        if render_mode is not None:
            raise ValueError('there is no rendering; "mmsweep schedule --html" draws a cycle')
        process = _simulator.start()
        assert process.stdin is not None and process.stdout is not None
        self._stop = weakref.finalize(self, _stop, process)
        self._wire = Wire(process.stdout, process.stdin)
        self._seed: int | None = None
        self._next = 0
        self._known: Known | None = None
        self._running = False
        self._area_mean = 0.0
        self._warned: set[str] = set()
        try:
            self._wire.write(
                b"C", json.dumps([f"{name}={_text(value)}" for name, value in parameters.items()]).encode()
            )
            ready = json.loads(self._read())
        except BaseException:
            self.close()
            raise
        for warning in ready["warnings"]:
            warnings.warn(warning, stacklevel=2)
        places = ready["vehicles"]
        square = (places, places)
        self.action_space = spaces.Box(0, 1, (2, *square), np.float32)
        parts: dict[str, spaces.Space[Any]] = {
            "tau": spaces.Box(1, LARGEST, (1,), np.float32),
            "present": spaces.MultiBinary(places),
            "position_m": spaces.Box(-LARGEST, LARGEST, (places, 2), np.float32),
            "snr_db": spaces.Box(-LARGEST, LARGEST, square, np.float32),
            **{name: spaces.MultiBinary(square) for name in ("open", "held", "wanted")},
            **{name: spaces.Box(0, 1, square, np.float32) for name in ("chance", "gain", "merged")},
        }
        self.observation_space = cast(spaces.Space[Observation], spaces.Dict(parts))

    def reset(
        self, *, seed: int | None = None, options: dict[str, Any] | None = None
    ) -> tuple[Observation, dict[str, Any]]:
        super().reset(seed=seed)
        if seed is not None or self._seed is None:
            self._seed = int(self.np_random.integers(2**63)) if seed is None else seed
            self._next = 0
        number = int((options or {}).get("realization", self._next))
        if not 0 <= number < 2**31 - 1:
            raise ValueError(f"realization {number} is not from 0 to {2**31 - 2}")
        if self._running:
            self._wire.write(b"M", b"")  # an empty slot ends the cycle
            self._follow()
        self._wire.write(b"R", json.dumps({"seed": self._seed, "realization": number}).encode())
        self._next = number + 1
        self._known = Known(self._read(), self._wire)
        self._follow()
        return observe(self._known), self._info()

    def step(self, action: Action) -> tuple[Observation, float, bool, bool, dict[str, Any]]:
        if self._known is None:
            raise gymnasium.error.ResetNeeded("call reset before step")
        before = self._area_mean
        if self._running:  # a scene with nothing to send has ended before its first slot
            self._wire.write(b"W", weights(self._known, action, self._warn).tobytes())
            self._follow()
        terminated = not self._running and not self._truncated
        return observe(self._known), self._area_mean - before, terminated, self._truncated, self._info()

    def close(self) -> None:
        self._stop()

    def _warn(self, kind: str, text: str) -> None:
        if kind not in self._warned:
            self._warned.add(kind)
            warnings.warn(text, stacklevel=5)

    def _follow(self) -> None:
        assert self._known is not None
        status = np.frombuffer(self._read(), "<f8")
        self._running, self._truncated = bool(status[0]), bool(status[1])
        self._realization, self._area_mean = int(status[2]), float(status[3])
        self._area = np.zeros(self._known.parameters["vehicles"])
        self._area[: self._known.size] = status[4:]
        self._known._advance(self._read())

    def _info(self) -> dict[str, Any]:
        return {"realization": self._realization, "area_mean": self._area_mean, "area": self._area.copy()}

    def _read(self) -> bytes:
        try:
            return self._wire.read()[1]
        except EOFError:
            raise RuntimeError(
                "mmsweep's Java process has ended; it needs Java 17 or newer, and any message of its own is above"
            ) from None


def _text(value: object) -> str:
    """A value as ``--set`` takes it. A pair is a junction's position, and a list some files."""
    if isinstance(value, tuple | list):
        return json.dumps(",".join(map(str, value)))
    return json.dumps("none" if value is None else str(value))


def _stop(process: Popen[bytes]) -> None:
    process.kill()
    process.wait()
    for pipe in (process.stdin, process.stdout):
        with contextlib.suppress(OSError):
            assert pipe is not None
            pipe.close()
