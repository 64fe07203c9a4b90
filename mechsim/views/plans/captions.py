"""Writing a vector's symbol beside it, at a place where it cannot be taken for another line's."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

import numpy as np

from mechsim.drawing.labels import Label
from mechsim.drawing.lettering import set_text
from mechsim.drawing.picking import gaps
from mechsim.drawing.primitives import Arrow, Item, Path, polyline

CAPTION_SIZE = 3.3
# A vector shorter than this, in mm, has no room for its symbol.
_SHORTEST = 9.0
_CLEAR = 0.9
# The places tried along a vector, each on both sides, and what is held against the ones far from its middle.
_SHARES = np.repeat([0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8], 2)
_SIDES = np.tile([1j, -1j], len(_SHARES) // 2)
_OFF_MIDDLE = 4 * abs(_SHARES - 0.5)


def captions(texts: Mapping[Arrow, str], drawn: Sequence[Item], lettered: Sequence[complex]) -> list[Label]:
    """Labels for those arrows of `texts` that have room, clear of the lines `drawn` and of the `lettered` places.

    An arrow with no such room goes without: the letters at its ends still name it.
    """
    if not texts:
        return []
    segments = [pair for item in drawn if isinstance(item, Arrow | Path) for pair in pairwise(polyline(item))]
    starts, ends = np.array(segments, complex).reshape(-1, 2).T
    taken, labels = list(lettered), []
    for arrow, text in texts.items():
        along = arrow.head - arrow.tail
        if abs(along) < _SHORTEST:
            continue
        feet, outward = arrow.tail + _SHARES * along, _SIDES * along / abs(along)
        half = complex(set_text(text).width, 1.3) * CAPTION_SIZE / 2
        offset = _CLEAR + abs(outward.real) * half.real + abs(outward.imag) * half.imag
        centers = feet + outward * offset
        from_lines = gaps(centers[:, None] - starts, ends - starts).min(axis=1) - offset
        from_letters = abs(centers[:, None] - np.array(taken)).min(axis=1, initial=np.inf) - abs(half)
        # The line itself is `offset` away, so any other that is nearer would claim the symbol.
        score = np.where((from_lines > -0.2) & (from_letters > 2), np.minimum(from_letters, 7) - _OFF_MIDDLE, -np.inf)
        if np.isfinite(score[best := score.argmax()]):
            taken.append(centers[best])
            foot, toward = complex(feet[best]), complex(outward[best])
            labels.append(Label(foot, text, toward, _CLEAR, CAPTION_SIZE, arrow.style.color or "ink", arrow.ref))
    return labels
