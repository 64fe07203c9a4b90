"""The tools that add parts, and their places on the bar."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from mechsim.core.translation import phrase
from mechsim.gui.editing.editor import Editor
from mechsim.gui.editing.selecting import Pull, Select
from mechsim.gui.editing.tool import Tool
from mechsim.gui.editing.tools.actions import CylinderTool, DamperTool, ForceTool, MomentTool, MotorTool, SpringTool
from mechsim.gui.editing.tools.contacts import CONTACT_TOOLS
from mechsim.gui.editing.tools.groups import GROUPS, GroupTool
from mechsim.gui.editing.tools.guides import SliderTool, SlotTool
from mechsim.gui.editing.tools.links import BarTool, HingeTool, PivotTool, PlateTool, PointTool, WeldTool
from mechsim.gui.editing.tools.wheels import WHEEL_TOOLS


class ToolMenu(NamedTuple):
    """Tools that share one button with that `label`. In the Draw menu they are under `title`, which `key` opens."""

    name: str
    label: str
    title: str
    key: str
    tools: Sequence[Callable[[Editor], Tool]]


_HIGHER_PAIRS = ToolMenu(
    "higher-pair",
    phrase("Higher pair"),
    phrase("Add a higher pair"),
    "W",
    (SlotTool, *WHEEL_TOOLS, *CONTACT_TOOLS),
)
_JOINTS = ToolMenu("join", phrase("Hinge, weld"), phrase("Join two links"), "I", (HingeTool, WeldTool))
_ASSUR_GROUPS = ToolMenu(
    "attach-group",
    phrase("Assur group"),
    phrase("Attach a group"),
    "A",
    [partial(GroupTool, kind=kind) for kind in GROUPS],
)
# The bar of tools, section by section.
SECTIONS: Sequence[Sequence[Callable[[Editor], Tool] | ToolMenu]] = (
    (Select, Pull),
    (BarTool, PlateTool, PointTool, PivotTool, SliderTool, _JOINTS, _HIGHER_PAIRS, _ASSUR_GROUPS),
    (MotorTool, CylinderTool),
    (ForceTool, MomentTool, SpringTool, DamperTool),
)
