"""The sign of a cam: its profile, its pitch curve, and the follower's roller, knife edge or flat face."""

from mechsim.constraints.pairs import CamPair
from mechsim.core.arrays import Complexes
from mechsim.drawing.layers import Layers
from mechsim.drawing.outline import Shapes
from mechsim.drawing.primitives import Circle, Path, Style
from mechsim.drawing.symbols import heading
from mechsim.model import Ref

# In mm of paper: a knife edge's length and half its width, and how far a face runs on past its last contact.
_KNIFE, _FACE_SPARE = 5 + 1.4j, 2.5


def draw_cam(layers: Layers, pair: CamPair) -> None:
    """Add the parts of the links that are shown."""
    (cam, follower), outline = pair.paired, layers.shapes.outlines[pair.name]
    if cam in layers.shown:
        layers.body(cam, outline.line, pair.ref)
        if outline.pitch is not None and not layers.ghost:
            style = Style(layers.look.line.color, 0.2, dash="dash-dot")
            layers.under.append(Path(layers.on(cam, outline.pitch), style, ref=pair.ref))
    if follower in layers.shown:
        _follower(layers, pair, follower)


def _follower(layers: Layers, pair: CamPair, link: str) -> None:
    geometry, part, ref = layers.shapes.geometry, pair.part(layers.mechanism), Ref("links", link)
    tip = layers.at[part.point]
    if part.face is not None:
        start, end = (layers.on(link, place) for place in layers.shapes.faces[pair.name])
        spare = _FACE_SPARE * geometry.faces[pair.name] * layers.pose.turns[link]
        layers.over.append(Path((start - spare, end + spare), layers.look.line, ref=ref))
    elif part.roller:
        layers.over.append(Circle(tip, pair.roller(geometry) / layers.project.scale, layers.edge, ref))
    else:
        back = heading(tip - layers.at[part.center])
        edge = (tip, tip + back * _KNIFE, tip + back * _KNIFE.conjugate())
        layers.over.append(Path(edge, layers.edge, True, ref))


def cam_corners(shapes: Shapes, pair: CamPair) -> list[Complexes]:
    """The paths of the corners of the squares round the turning cam and the roller, and of the ends of a face."""
    geometry, (cam, follower), outline = shapes.geometry, pair.paired, shapes.outlines[pair.name]
    part = pair.part(geometry.mechanism)
    center, rim = geometry.points[part.center], outline.line if outline.pitch is None else outline.pitch
    return [
        *shapes.square_round(cam, center, float(abs(rim - center).max())),
        *shapes.square_round(follower, geometry.points[part.point], pair.roller(geometry)),
        *(shapes.path(follower, end) for end in shapes.faces.get(pair.name, ())),
    ]
