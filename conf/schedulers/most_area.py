"""A weighing scheduler: the area that a datum adds, and some of what it would add to others."""

import numpy as np
from numpy.typing import NDArray

from mmsweep import Known

Numbers = NDArray[np.int32]


def weigh(known: Known, tx: Numbers, rx: Numbers, datum: Numbers, passing_on: float = 0) -> NDArray[np.float64]:
    demand_m2: NDArray[np.float64] = known.gain_m2.mean(axis=0)
    return known.gain_m2[rx, datum] + passing_on * demand_m2[datum]
