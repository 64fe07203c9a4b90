"""The parts of a mechanism. Each class is one kind of table in the file, and each field one key.

Lengths are in the mechanism's unit and angles in degrees, as typed; all else is SI.
"""

import cmath
import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Annotated, Literal, TypeAlias

from mechsim.core.translation import phrase
from mechsim.model.fields import Drawn, Length, NotNegative, Refers, Shown
from mechsim.model.frozen import freeze

FRAME = "frame"

XY: TypeAlias = tuple[float, float]
Curve: TypeAlias = tuple[XY, ...]

_LINK, _POINTS = Refers(("links",)), ("points",)
_LinkName: TypeAlias = Annotated[str, _LINK, Shown(phrase("Link"))]
_TwoLinks: TypeAlias = Annotated[tuple[str, str], Refers(("links",), two=True), Shown(phrase("Link"))]
_Ends: TypeAlias = Annotated[tuple[str, str], Refers(_POINTS, "links", two=True), Shown(phrase("Its point"))]
_PressureAngle: TypeAlias = Annotated[float, Shown(phrase("Pressure angle"), "°", "α")]


@dataclass(frozen=True)
class Link:
    """A rigid body that holds `points`. `lengths` are exact distances that override the sketch.

    Its center of mass is the point `center`, or lies a `center_share` or a `center_distance` along the link. A
    `uniform` link has the inertia of its mass spread evenly, on top of `inertia`, and by default that center too.
    """

    points: Annotated[tuple[str, ...], Refers(_POINTS)]
    lengths: Annotated[Mapping[tuple[str, str], float], Length()] = field(default_factory=dict)
    mass: float = 0.0
    inertia: float = 0.0
    center: Annotated[str | None, Refers(_POINTS, optional=True)] = None
    center_share: float | None = None
    center_distance: Annotated[float | None, Length()] = None
    uniform: bool = False

    def __post_init__(self) -> None:
        freeze(self, "lengths")


@dataclass(frozen=True)
class Slider:
    """`point` of `link` runs on a line fixed in `guide`: a prismatic pair, or a pin in a slot.

    A prismatic pair may bear at two places `length` apart, centred on `point`. Its tilting couple then makes friction.
    A slot may be curved: an arc about `center` through the drawn pin, or a smooth `path`, which may be `closed`.
    """

    link: _LinkName
    guide: _LinkName
    point: Annotated[str, Refers(_POINTS, "link")]
    along: Annotated[tuple[str, str] | None, Refers(_POINTS, "guide", two=True)] = None
    angle: float | None = None
    through: Annotated[str | None, Refers(_POINTS, "guide")] = None
    friction: Annotated[float, NotNegative()] = 0.0
    length: Annotated[float | None, Length()] = None
    center: Annotated[str | None, Refers(_POINTS, "guide")] = None
    path: Annotated[Curve, Drawn("guide")] = ()
    closed: bool = False

    @property
    def curved(self) -> bool:
        """Whether it is a slot that is not straight."""
        return self.center is not None or bool(self.path)


@dataclass(frozen=True)
class Hinge:
    """Coulomb friction in the pin at a point."""

    radius: Annotated[float, Length(), NotNegative()]
    friction: Annotated[float, NotNegative()] = 0.0


@dataclass(frozen=True)
class Gear:
    """Two wheels in mesh. The link that holds both `centers` is their carrier."""

    links: _TwoLinks
    centers: Annotated[tuple[str, str], Refers(_POINTS, "links", two=True), Shown(phrase("Center"))]
    teeth: Annotated[tuple[int, int], Shown(phrase("Number of teeth"), letter="z")]
    internal: Annotated[bool, Shown(phrase("Internal mesh"))] = False
    pressure_angle: _PressureAngle = 20.0


@dataclass(frozen=True)
class Rack:
    """The wheel `link`, hinged at `center` to one link of `slider`, rolls on that slider's line in the other."""

    link: _LinkName
    center: Annotated[str, Refers(_POINTS, "link"), Shown(phrase("Center"))]
    slider: Annotated[str, Refers(("sliders",)), Shown(phrase("Slider"))]
    pressure_angle: _PressureAngle = 20.0


@dataclass(frozen=True)
class Phase:
    """A part of a motion that lasts `over` degrees of a cam's turn, or seconds, and moves `by` so much; or a dwell.

    It follows a named `law`, which `ratio` skews, or the `graph` of its acceleration over the share of the phase.
    """

    over: float
    by: float = 0.0
    law: str | None = None
    ratio: float = 1.0
    graph: Curve = ()


@dataclass(frozen=True)
class Cam:
    """The first of `links` turns about `center` and moves the second, which touches it in the drawn pose.

    `point` is the center of the follower's `roller`, of that radius, or lies on its flat `face`, of that direction.
    The profile is a `circle` about that point of the cam, or a closed smooth curve through the points of `profile`; or
    it gives the follower a `motion` as the cam turns, perhaps `clockwise`. It is drawn `drawn_at` degrees into that.
    """

    links: _TwoLinks
    center: Annotated[str, Refers(_POINTS, "links", side=0), Shown(phrase("Center"))]
    point: Annotated[str, Refers(_POINTS, "links", side=1), Shown(phrase("Its point"))]
    roller: Annotated[float | None, Length()] = None
    face: float | None = None
    motion: Annotated[tuple[Phase, ...], Length(if_linear=True)] = ()
    clockwise: bool = False
    circle: Annotated[str | None, Refers(_POINTS, "links", side=0)] = None
    profile: Annotated[Curve, Drawn("links")] = ()
    drawn_at: float = 0.0


@dataclass(frozen=True)
class Geneva:
    """An external Geneva drive: `pin` of the first of `links` turns the second, which is held between its `slots`."""

    links: _TwoLinks
    centers: Annotated[tuple[str, str], Refers(_POINTS, "links", two=True), Shown(phrase("Center"))]
    pin: Annotated[str, Refers(_POINTS, "links", side=0), Shown(phrase("Pin"))]
    slots: Annotated[int, Shown(phrase("Number of slots"), letter="z")]


@dataclass(frozen=True)
class Driver:
    """Turns `link` about `pivot` at `rpm`, or moves `slider` at `speed`.

    For the true motion, the motor gives a constant `torque`, or follows a `curve` of (speed, torque) rows.
    """

    link: Annotated[str | None, _LINK] = None
    pivot: Annotated[str | None, Refers(_POINTS, "link")] = None
    rpm: float | None = None
    base: _LinkName = FRAME
    slider: Annotated[str | None, Refers(("sliders", "slots"))] = None
    speed: Annotated[float | None, Length()] = None
    range: Annotated[XY | None, Length(if_linear=True)] = None
    torque: float | None = None
    curve: Annotated[Curve, Length(if_linear=True)] = ()

    @property
    def turns(self) -> bool:
        """Whether the driver's coordinate is an angle."""
        return self.slider is None


@dataclass(frozen=True)
class Load:
    """A `force` at `point`, or a `moment`, on `link`.

    With a `table` of (coordinate, factor) rows, the load is multiplied by the factor at the coordinate of
    the driver or slider `against`. `return_table` takes its place while that coordinate falls. Tables against
    an angle repeat after `period` degrees; by default, after the whole turns that hold their rows.

    A resistance has `working` and `returning` values instead, each against the motion on its own stroke: a number, or
    rows over the share of the stroke. In the working stroke `point` moves `toward` that direction; with no point, the
    values are moments, and `link` turns counter-clockwise unless `clockwise`. With a `bore` they are pressures. Those
    on `one_side` of the piston push it the same way on both strokes.
    """

    link: _LinkName
    point: Annotated[str | None, Refers(_POINTS, "link")] = None
    force: XY | None = None
    moment: float | None = None
    when: Literal["always", "opposing"] = "always"
    against: Annotated[str | None, Refers(("drivers", "sliders", "slots"), optional=True)] = None
    table: Annotated[Curve, Length(if_linear=True)] = ()
    return_table: Annotated[Curve, Length(if_linear=True)] = ()
    period: float | None = None
    working: float | Curve | None = None
    returning: float | Curve = 0.0
    toward: float = 0.0
    clockwise: bool = False
    bore: Annotated[float | None, Length()] = None
    one_side: bool = False

    @property
    def tabulated(self) -> bool:
        """Whether the load follows a table against a driver or slider."""
        return bool(self.table or self.return_table)

    @property
    def resists(self) -> bool:
        """Whether the load is a resistance."""
        return self.working is not None

    @property
    def full_force(self) -> complex:
        """The force that the factors multiply. For a resistance it is one newton against the working stroke."""
        if self.resists and self.point is not None:
            return -cmath.rect(1, math.radians(self.toward))
        return complex(*self.force or ())

    @property
    def full_moment(self) -> float:
        """The moment that the factors multiply."""
        if self.resists and self.point is None:
            return 1.0 if self.clockwise else -1.0
        return self.moment or 0.0


@dataclass(frozen=True)
class Spring:
    """A linear spring between a point of each of two links."""

    links: _TwoLinks
    points: _Ends
    stiffness: Annotated[float, NotNegative(), Shown(phrase("Stiffness"), phrase("N/m"))]
    free_length: Annotated[float, Length(), NotNegative(), Shown(phrase("Free length"))]


@dataclass(frozen=True)
class Damper:
    """A viscous damper between a point of each of two links."""

    links: _TwoLinks
    points: _Ends
    damping: Annotated[float, NotNegative(), Shown(phrase("Damping"), phrase("N·s/m"))]


@dataclass(frozen=True)
class Picture:
    """An image under the canvas: `origin` is its lower left corner. `path` may be relative to the file."""

    path: str
    origin: Annotated[XY, Length()]
    width: Annotated[float, Length()]
    opacity: float = 0.5


@dataclass(frozen=True)
class View:
    """What the window, exports and the report show unless they are told otherwise.

    The position is the numbered `position`, or else `at` a coordinate of the first driver, or else the drawn one.
    `scales` are in SI units to a millimetre, by their index. The quantities of `plot` are plotted `against` another.
    """

    position: str | None = None
    at: float | None = None
    positions: int = 12
    delta: float = 0.05
    true_motion: bool = False
    scales: Mapping[str, float] = field(default_factory=dict)
    plot: tuple[str, ...] = ()
    against: str = "input"
    color: bool = False

    def __post_init__(self) -> None:
        freeze(self, "scales")


@dataclass(frozen=True)
class SavedSheet:
    """A calculation sheet: its typed `inputs`, and the `sources` that other inputs follow."""

    sheet: str
    inputs: Mapping[str, float | str | bool] = field(default_factory=dict)
    sources: Mapping[str, str] = field(default_factory=dict)

    def __post_init__(self) -> None:
        freeze(self, "inputs", "sources")
