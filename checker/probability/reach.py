"""Which nodes of a network are joined, by any route, when each node and each link passes only by chance."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import chain

import numpy as np
from numpy.typing import NDArray

from checker.probability.distributions import Samples
from checker.probability.frontier import Link, joined_exactly

MOST_DRAWS = 20_000_000  # trials times nodes
MOST_PATHS = 200_000
_BATCH = 1_000_000  # nodes and links drawn at a time


@dataclass(frozen=True)
class Network:
    """Each node's chance of passing, and each link's two ends and chance of passing either way. All independent."""

    nodes: tuple[float, ...]
    links: tuple[Link, ...]


@dataclass(frozen=True)
class Pairs:
    """A figure for every two nodes, and zero for a node with itself."""

    matrix: Samples

    def totals(self, weights: Samples) -> Samples:
        """For each node, the expected weight of the others that it is joined to."""
        return self.matrix @ weights


@dataclass(frozen=True)
class Trials:
    """For each trial and node, the number of its cluster within that trial."""

    clusters: NDArray[np.int32]

    def totals(self, weights: Samples) -> Samples:
        """For each node, the mean weight of the others that it is joined to."""
        return np.asarray(sum(batch.sum(axis=0) for batch in self._joined(weights)) / len(self.clusters))

    def error(self, sources: Samples, weights: Samples) -> float:
        """The standard error of `sources @ totals(weights)`."""
        each = np.concatenate([batch @ sources for batch in self._joined(weights)])
        return float(each.std(ddof=1) / np.sqrt(each.size))

    def _joined(self, weights: Samples) -> Iterator[Samples]:
        """For each batch of trials, the weight of the others that each node is joined to in each trial."""
        for batch in np.array_split(self.clusters, 1 + self.clusters.size // _BATCH):
            apart = batch + weights.size * np.arange(len(batch))[:, None]
            yield np.bincount(apart.ravel(), np.tile(weights, len(batch)))[apart] - weights


@lru_cache(maxsize=2)
def reach(network: Network, seed: int, trials: int) -> Pairs | Trials:
    """Work out which nodes are joined: exactly if that is affordable, and else by sampling.

    Two nodes are joined only if both of them pass.
    """
    matrix = joined_exactly(network.nodes, network.links)
    if matrix is None:
        return sample(network, seed, min(trials, MOST_DRAWS // len(network.nodes)))
    return Pairs(matrix)


def sample(network: Network, seed: int, trials: int) -> Trials:
    """Draw trials of the network, and find the clusters of joined nodes in each.

    Networks of one shape get the same random numbers, so that their difference is sampled well.
    """
    from scipy.sparse import coo_array  # slow to import, and small networks never need it
    from scipy.sparse.csgraph import connected_components

    first, second, chance = map(np.array, zip(*network.links, strict=True))
    count, random = len(network.nodes), np.random.default_rng(seed)
    clusters = np.empty((trials, count), dtype=np.int32)
    for batch in np.array_split(clusters, 1 + trials * (count + len(chance)) // _BATCH):
        passes = random.random(batch.shape) < network.nodes
        trial, link = np.nonzero(
            (random.random((len(batch), len(chance))) < chance) & passes[:, first] & passes[:, second]
        )
        ends = (trial * count + first[link], trial * count + second[link])
        graph = coo_array((np.ones(link.size), ends), shape=(batch.size, batch.size))
        labels = connected_components(graph, directed=False)[1]
        member = np.empty(labels.max() + 1, dtype=np.int32)
        member[labels] = np.arange(batch.size) % count
        batch[:] = member[labels].reshape(batch.shape)
    return Trials(clusters)


@lru_cache(maxsize=2)
def path_sums(network: Network, longest: int | None = None) -> Pairs | None:
    """The chances of all routes between two nodes, added up: an upper bound on the chance that they are joined.

    None if a node has more than its equal share of MOST_PATHS. `longest` leaves out routes of more nodes than that.
    """
    onward: list[list[tuple[int, float]]] = [[] for _ in network.nodes]
    for a, b, chance in chain(network.links, ((b, a, chance) for a, b, chance in network.links)):
        if chance:
            onward[a].append((b, chance * network.nodes[b]))
    matrix = np.zeros((len(onward), len(onward)))
    for start in range(len(onward)):
        routes, row, paths = [(start, 1 << start, network.nodes[start])], [0.0] * len(onward), 0
        while routes:
            node, visited, so_far = routes.pop()
            for other, chance in onward[node] if visited.bit_count() != longest else ():
                if not visited >> other & 1:
                    row[other] += so_far * chance
                    routes.append((other, visited | 1 << other, so_far * chance))
                    paths += 1
            if paths * len(onward) > MOST_PATHS:
                return None
        matrix[start] = row
    return Pairs(matrix)
