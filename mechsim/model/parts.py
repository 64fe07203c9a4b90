"""The parts of a mechanism. Each class is one kind of table in the file, and each field one key.

Lengths are in the mechanism's unit and angles in degrees, as typed; all else is SI.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from mechsim.model.frozen import freeze

FRAME = "frame"
XY: TypeAlias = tuple[float, float]
Curve: TypeAlias = tuple[XY, ...]


@dataclass(frozen=True)
class Link:
    """A rigid body that holds `points`. `lengths` are exact distances that override the sketch."""

    points: tuple[str, ...]
    lengths: Mapping[tuple[str, str], float] = field(default_factory=dict)
    mass: float = 0.0
    inertia: float = 0.0
    center: str | None = None

    def __post_init__(self) -> None:
        freeze(self, "lengths")


@dataclass(frozen=True)
class Slider:
    """`point` of `link` runs on a line fixed in `guide`: a prismatic pair, or a pin in a slot."""

    link: str
    guide: str
    point: str
    along: tuple[str, str] | None = None
    angle: float | None = None
    through: str | None = None
    friction: float = 0.0


@dataclass(frozen=True)
class Hinge:
    """Coulomb friction in the pin at a point."""

    radius: float
    friction: float = 0.0


@dataclass(frozen=True)
class Gear:
    """Two wheels in mesh. The link that holds both `centers` is their carrier."""

    links: tuple[str, str]
    centers: tuple[str, str]
    teeth: tuple[int, int]
    internal: bool = False
    pressure_angle: float = 20.0


@dataclass(frozen=True)
class Driver:
    """Turns `link` about `pivot` at `rpm`, or moves `slider` at `speed`.

    For the true motion, the motor gives a constant `torque`, or follows a `curve` of (rpm, torque) rows.
    """

    link: str | None = None
    pivot: str | None = None
    rpm: float | None = None
    base: str = FRAME
    slider: str | None = None
    speed: float | None = None
    range: XY | None = None
    torque: float | None = None
    curve: Curve = ()

    @property
    def turns(self) -> bool:
        """Whether the driver's coordinate is an angle."""
        return self.slider is None


@dataclass(frozen=True)
class Load:
    """A `force` at `point`, or a `moment`, on `link`.

    With a `table` of (coordinate, factor) rows, the load is multiplied by the factor at the coordinate of
    the driver or slider `against`. `return_table` takes its place while that coordinate falls.
    """

    link: str
    point: str | None = None
    force: XY | None = None
    moment: float | None = None
    when: Literal["always", "opposing"] = "always"
    against: str | None = None
    table: Curve = ()
    return_table: Curve = ()


@dataclass(frozen=True)
class Spring:
    """A linear spring between a point of each of two links."""

    links: tuple[str, str]
    points: tuple[str, str]
    stiffness: float
    free_length: float


@dataclass(frozen=True)
class Damper:
    """A viscous damper between a point of each of two links; `damping` is in N·s/m."""

    links: tuple[str, str]
    points: tuple[str, str]
    damping: float


@dataclass(frozen=True)
class Picture:
    """An image under the canvas: `origin` is its lower left corner. `path` may be relative to the file."""

    path: str
    origin: XY
    width: float
    opacity: float = 0.5


@dataclass(frozen=True)
class SavedSheet:
    """A calculation sheet: its typed `inputs`, and the `sources` that other inputs follow."""

    sheet: str
    inputs: Mapping[str, float | str | bool] = field(default_factory=dict)
    sources: Mapping[str, str] = field(default_factory=dict)

    def __post_init__(self) -> None:
        freeze(self, "inputs", "sources")
