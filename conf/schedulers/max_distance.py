"""The paper's max-distance. It gives the built-in's rows."""

import numpy as np
from numpy.typing import NDArray

from mmsweep import Known

Numbers = NDArray[np.int32]


def weigh(known: Known, tx: Numbers, rx: Numbers, datum: Numbers) -> NDArray[np.float64]:
    return known.distance_m[datum]
