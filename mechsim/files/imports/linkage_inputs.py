"""Linkage's motors and actuators as drivers."""

import math
from dataclasses import replace
from typing import NamedTuple
from xml.etree.ElementTree import Element

from mechsim.core.spelling import shorten
from mechsim.core.translation import tr
from mechsim.files.imports.draft import Draft
from mechsim.files.imports.linkage_xml import flag, value
from mechsim.model import Driver
from mechsim.model.parts import Phase

_DEGREES_A_SECOND_IN_RPM = 6


class Input(NamedTuple):
    """A `driver`. Linkage leaves a `manual` one where it is until the user moves it."""

    name: str
    driver: Driver
    manual: bool

    @property
    def runs(self) -> bool:
        """Whether the driver has a speed or a motion."""
        return bool(self.driver.rpm or self.driver.motion)


def motor(connector: Element, link: str, pivot: str) -> Input:
    """The input at an anchor. Linkage counts clockwise as positive."""
    rpm, swing = 0.0 - value(connector, "rpm"), value(connector, "limitangle")
    if rpm and swing > 0:
        motion = _out_and_back(swing, value(connector, "startoffset"), rpm * _DEGREES_A_SECOND_IN_RPM)
        driver = Driver(link, pivot, motion=motion)
    else:
        driver = Driver(link, pivot, rpm)
    return Input(f"motor {pivot}", driver, flag(connector, "alwaysmanual"))


def actuator(link: Element, name: str, slider: str, scale: float) -> Input:
    """The input of a link that lengthens and shortens by its throw, so many cycles a minute."""
    stroke = abs(value(link, "throw")) * scale
    speed = 2 * stroke * value(link, "cpm") / 60
    if speed:
        driver = Driver(slider=slider, motion=_out_and_back(stroke, value(link, "startoffset") * scale, speed))
    else:
        driver = Driver(slider=slider, speed=0.0)
    return Input(f"actuator {name}", driver, flag(link, "alwaysmanual"))


def add_drivers(draft: Draft, inputs: list[Input]) -> None:
    """Add the drivers, those that move first. Manual ones stand still, unless nothing else would move."""
    automatic = any(each.runs and not each.manual for each in inputs)
    for each in sorted(inputs, key=lambda each: (not each.runs, each.manual)):
        driver, name = each.driver, shorten(each.name)
        if each.manual and automatic:
            driver = replace(driver, motion=(), rpm=0.0) if driver.turns else replace(driver, motion=(), speed=0.0)
            draft.losses.append(tr("“{name}” is moved by hand in Linkage. Here it stands still.", name=name))
        elif each.manual:
            draft.losses.append(tr("“{name}” is moved by hand in Linkage. Here it runs by itself.", name=name))
        draft.add("drivers", each.name, driver)


def _out_and_back(stroke: float, used: float, speed: float) -> tuple[Phase, ...]:
    """One cycle at a steady `speed`, whose sign is the way out, from `used` of the way out and back."""
    used %= 2 * stroke
    if used >= stroke:
        used, speed = used - stroke, -speed
    way = math.copysign(1, speed)
    moves = (way * (stroke - used), -way * stroke, way * used)
    return tuple(Phase(abs(move / speed), move, "constant-velocity") for move in moves if move)
