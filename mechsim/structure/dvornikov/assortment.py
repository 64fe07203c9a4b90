"""Building a chain link by link from its base link, and counting the new pairs that each link brings."""

from collections import Counter
from functools import cache

from mechsim.structure.dvornikov.chain import Budget, Chain


def assortment(chain: Chain, budget: Budget) -> dict[int, int]:
    """n_r for each r that occurs: how many links bring r new pairs. The base link, which brings τ, is not counted.

    Where the order of building matters, the one with the largest (n_(τ-1), ..., n_1) is taken.
    """
    spare = chain.branches - chain.kind
    # The sum of (r - 1)·n_r is always γ - τ, which leaves no choice if it is small or no link can bring three.
    if chain.kind <= 3 or spare <= 1:
        return dict(+Counter({2: spare, 1: len(chain.links) - 1 - spare}))
    return dict(Counter(_best_order(chain, budget)))


def _best_order(chain: Chain, budget: Budget) -> tuple[int, ...]:
    """The new pairs of each link, falling, in the best order of building."""
    bits = {link: 1 << index for index, link in enumerate(chain.links)} | {0: 0}
    neighbours: dict[int, list[int]] = {bit: [] for bit in bits.values()}
    for first, second, *_ in chain.edges:
        neighbours[bits[first]].append(bits[second])
        neighbours[bits[second]].append(bits[first])
    del neighbours[0]
    everything = sum(neighbours)

    @cache
    def finish(placed: int) -> tuple[int, ...] | None:
        if placed == everything:
            return ()
        budget.spend(2)
        brings = {
            link: sum(not other & placed for other in others)
            for link, others in neighbours.items()
            if not link & placed
        }
        if not all(brings.values()):
            return None
        ways = ((count, finish(placed | link)) for link, count in brings.items() if count < len(neighbours[link]))
        return max(
            (tuple(sorted((count, *rest), reverse=True)) for count, rest in ways if rest is not None), default=None
        )

    return max(filter(None, (finish(link) for link, others in neighbours.items() if len(others) == chain.kind)))
