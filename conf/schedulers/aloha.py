"""Slotted ALOHA: each vehicle talks with a fixed chance, whatever the others do, and the air decides."""

import numpy as np

from mmsweep import Known


def schedule(known: Known, p: float = 0.3) -> list[tuple[int, int, int]]:
    """A talker sends one of its candidates at random. A listener that two address takes one of them."""
    known.idle()
    talks = known.rng.random(known.size) < p
    busy = talks.copy()
    moves = []
    for tx in known.rng.permutation(np.flatnonzero(talks)):
        own = known.candidates[known.candidates[:, 0] == tx]
        if len(own):
            _, rx, datum = known.rng.choice(own)
            if not busy[rx]:
                busy[rx] = True
                moves.append((tx, rx, datum))
    return moves
