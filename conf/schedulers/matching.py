"""A maximum-weight matching by area, with NetworkX. It is exact where only rules (a) to (c) bind."""

import time
from collections.abc import Iterator

import networkx as nx  # type: ignore[import-untyped]
import numpy as np

from mmsweep import Known


def offer(known: Known) -> Iterator[tuple[int, int, int]]:
    """The matched pairs, heaviest first. Those that ``conflict_rule`` forbids are passed over."""
    tx, rx, datum = known.candidates.T
    # Whole numbers keep the solver exact, and the 1 lets a datum that adds no area fill a slot.
    weight = 1 + np.rint(1000 * known.gain_m2[rx, datum] * known.chance[tx, rx]).astype(int)
    graph = nx.Graph()
    for c in weight.argsort(kind="stable").tolist():  # a pair keeps its heaviest candidate
        graph.add_edge(int(tx[c]), int(rx[c]), weight=int(weight[c]), candidate=c)
    start = time.perf_counter()
    pairs = nx.max_weight_matching(graph)
    known.record("solver_ms", 1000 * (time.perf_counter() - start))
    for c in sorted((graph.edges[pair]["candidate"] for pair in pairs), key=lambda c: (-weight[c], c)):
        yield tx[c], rx[c], datum[c]
