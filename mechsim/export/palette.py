"""The colours that fill the roles of a figure."""

from collections.abc import Mapping
from typing import TypeAlias

from mechsim.drawing.primitives import SERIES

# Colours as #RRGGBB or #AARRGGBB.
Palette: TypeAlias = Mapping[str, str]


def _series(colors: str) -> dict[str, str]:
    return dict(zip(SERIES, colors.split(), strict=True))


LIGHT: Palette = {
    "ink": "#1f2933",
    "faint": "#66727f",
    "grid": "#edf0f3",
    "paper": "#ffffff",
    "shade": "#2a5b7794",
    "accent": "#1c6fd4",
    "warning": "#d1342f",
    **_series("#1c6fd4 #d9620f #1f8f55 #9a48c7 #c22f6a #0f8fa0 #8d7412 #667085"),
}
DARK: Palette = {
    "ink": "#e2e7ed",
    "faint": "#939fac",
    "grid": "#252a31",
    "paper": "#1b1f24",
    "shade": "#389db8d6",
    "accent": "#62a8ff",
    "warning": "#ff7068",
    **_series("#62a8ff #ffa057 #54cc8c #c792ea #ff7fb0 #4fd0df #d9c25a #a5b0bf"),
}
PRINT: Palette = {
    "ink": "#000000",
    "faint": "#666666",
    "grid": "#d9d9d9",
    "paper": "#ffffff",
    "shade": "#1f000000",
    **dict.fromkeys(("accent", "warning", *SERIES), "#000000"),
}
