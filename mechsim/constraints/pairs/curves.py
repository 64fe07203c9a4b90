"""What slots and cams share: the equations and checks of a point that runs on a circle or a spline."""

import math
from collections.abc import Hashable
from itertools import pairwise

import numpy as np

from mechsim.constraints.rows import Forms, Row
from mechsim.constraints.splines import Spline
from mechsim.core.arrays import Complexes, Floats, dot, rotation
from mechsim.core.errors import ModelError
from mechsim.core.translation import tr
from mechsim.model import rules
from mechsim.model.parts import Curve

_MOST_POINTS = 2000
_CIRCLE = rotation(np.linspace(0, math.tau, 361))


def circle(center: complex, radius: float) -> Complexes:
    """Points all round a circle, to draw it by."""
    return center + radius * _CIRCLE


def on_circle(forms: Forms, link: str, point: str, guide: str, center: str) -> list[Row]:
    """`point` of `link` stays as far from `center` of `guide` as it is drawn."""
    geometry, arm = forms.geometry, forms.point(link, point) - forms.point(guide, center)
    radius = abs(geometry.points[point] - geometry.points[center]) / geometry.size
    return [Row(arm / (2 * radius), arm, value=radius / 2)]


def on_spline(forms: Forms, link: str, point: str, guide: str, curve: Spline, parameter: Hashable) -> list[Row]:
    """`point` of `link` lies on `curve` of `guide`, at a `parameter` that is zero nearest to where it is drawn."""
    geometry = forms.geometry
    start, arm = curve.nearest(geometry.points[point]), forms.point(link, point) - forms.at(guide, geometry.center)

    def along(axis: complex) -> Row:
        def coordinate(u: Floats) -> tuple[Floats, Floats, Floats]:
            place, first, second = curve.at(start + u)
            way = -axis / geometry.size
            return dot(way, place - geometry.center), dot(way, first), dot(way, second)

        return Row(axis * forms.turn[guide], arm, function=coordinate, argument=[(parameter, 1)])

    return [along(1), along(1j)]


def check_points(points: Curve, closed: bool, least: float, place: rules.Place) -> None:
    """A smooth curve can be laid through `points`. A `closed` one may repeat its first point at the end."""
    for point in points:
        rules.two_numbers(point, place)
    fewest = 3 if closed else 2
    if closed and len(points) > 1 and tuple(points[0]) == tuple(points[-1]):
        points = points[:-1]
    if not fewest <= len(points) <= _MOST_POINTS:
        raise ModelError(tr("This curve takes from {least} to {most} points.", least=fewest, most=_MOST_POINTS), place)
    for number, ends in enumerate(pairwise([*points, points[0]] if closed else points), 1):
        if math.dist(*ends) <= least:
            message = tr("Point {number} of the curve and the next one coincide. Remove one of them.", number=number)
            raise ModelError(message, (*place, str(number)))
    if closed and np.linalg.matrix_rank(np.subtract(points, points[0]), tol=least) < 2:
        raise ModelError(tr("The points of a closed curve cannot all lie in one line."), place)
