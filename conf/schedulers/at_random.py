"""The random baseline: candidates in a random order, each taken if it fits."""

import numpy as np
from numpy.typing import NDArray

from mmsweep import Known


def offer(known: Known) -> NDArray[np.int32]:
    return known.rng.permutation(known.candidates)
