"""Array types, and plane vectors written as complex numbers."""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.floating[Any]]
Complexes: TypeAlias = NDArray[np.complexfloating[Any, Any]]
Mask: TypeAlias = NDArray[np.bool_]
# An array with one entry per position, or a plain number for what never changes.
Series: TypeAlias = Any


def dot(a: Series, b: Series) -> Series:
    """The scalar product of plane vectors."""
    return (a.conjugate() * b).real


def cross(a: Series, b: Series) -> Series:
    """The vector product of plane vectors: positive when `b` is counter-clockwise from `a`."""
    return (a.conjugate() * b).imag


def rotation(angle: Floats) -> Complexes:
    """exp(i·angle), without the cost of a complex exponential."""
    turned = np.empty(angle.shape, complex)
    np.cos(angle, out=turned.real)
    np.sin(angle, out=turned.imag)
    return turned


def as_xy(vectors: Complexes) -> Floats:
    """The same memory seen as rows of (x, y)."""
    return vectors[..., None].view(np.float64)
