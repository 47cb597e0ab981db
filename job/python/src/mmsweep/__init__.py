"""Schedulers and learning for mmsweep. Importing it registers ``mmsweep/Intersection-v0``."""

import sys

from mmsweep._known import Known, Reception
from mmsweep._policy import Action, Observation

__all__ = ["Action", "Known", "Observation", "Reception"]


def _register() -> None:
    import gymnasium

    gymnasium.register("mmsweep/Intersection-v0", entry_point="mmsweep._env:IntersectionEnv")


# A scheduler that mmsweep runs has this package too, and may have no Gymnasium.
if not hasattr(sys, "mmsweep_host"):
    _register()
