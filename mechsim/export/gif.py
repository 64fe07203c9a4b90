"""Frames as a looping GIF."""

import io
from collections.abc import Sequence

import numpy as np
from PIL import GifImagePlugin, Image, ImageChops, ImageColor

from mechsim.core import progress
from mechsim.drawing.primitives import Figure
from mechsim.export.animation import FRAME_MS
from mechsim.export.palette import Palette
from mechsim.export.paper import image

# How many tints lie between each colour and the paper, for the smooth edges of lines.
_TINTS = 16


def gif(frames: Sequence[Figure], dpi: float, palette: Palette) -> bytes:
    """The `frames`, which are of one size, repeating for ever.

    Each is encoded as soon as it is painted, and only where it differs from the last, so a long animation
    takes little memory and can be cancelled at any frame.
    """
    colors, data, last = _color_table(palette), io.BytesIO(), None
    for index, frame in enumerate(frames):
        progress.report(index / len(frames))
        painted = image(frame, dpi, palette)
        size = (painted.width(), painted.height())
        picture = Image.frombytes("RGB", size, bytes(painted.constBits()), "raw", "BGRX")
        area = (0, 0, *size) if last is None else ImageChops.difference(last, picture).getbbox() or (0, 0, 1, 1)
        patch = picture.crop(area).quantize(palette=colors, dither=Image.Dither.NONE)
        if last is None:
            data.writelines(GifImagePlugin.getheader(patch, info={"loop": 0})[0])
        data.writelines(GifImagePlugin.getdata(patch, area[:2], duration=FRAME_MS, disposal=1))
        last = picture
    return data.getvalue() + b";"


def _color_table(palette: Palette) -> Image.Image:
    """One table for all frames, so that colours do not flicker."""
    inks = np.array([ImageColor.getrgb(f"#{color[-6:]}") for color in dict.fromkeys(palette.values())])
    paper = np.array(ImageColor.getrgb(palette["paper"]))
    tints = paper + np.linspace(0, 1, _TINTS + 1)[:, None, None] * (inks - paper)
    # Nearly white tints would be taken for the paper itself.
    tints = tints.reshape(-1, 3).round().astype(np.uint8)
    table = Image.new("P", (1, 1))
    table.putpalette([*paper, *np.unique(tints[abs(tints - paper).max(axis=1) > 8], axis=0).ravel().tolist()][:768])
    return table
