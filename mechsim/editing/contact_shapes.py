"""Changing the followers and shapes of cams, the curves of slots, and the slots of Geneva wheels."""

from dataclasses import replace
from typing import Literal, TypeAlias

import numpy as np

from mechsim.constraints.assembly import assemble
from mechsim.constraints.checks import check
from mechsim.constraints.pairs import CurvedPair, pair_named
from mechsim.editing.contacts import square_face, usual_motion, usual_roller, with_circle_center
from mechsim.editing.posing import settled
from mechsim.editing.reshaping import fitted, move_points
from mechsim.editing.values import amend, as_xy, place, put
from mechsim.model import Mechanism, Ref
from mechsim.model.parts import Cam, Curve

Follower: TypeAlias = Literal["roller", "knife", "face"]
Shape: TypeAlias = Literal["motion", "circle", "profile"]

# A profile that is taken over from another shape has so many points.
_PROFILE_POINTS = 24


def follower_of(cam: Cam) -> Follower:
    """What the follower touches the cam with."""
    return "face" if cam.face is not None else "roller" if cam.roller else "knife"


def shape_of_cam(cam: Cam) -> Shape:
    """How the cam's profile is given."""
    return "motion" if cam.motion else "profile" if cam.profile else "circle"


def set_follower(mechanism: Mechanism, name: str, kind: Follower) -> Mechanism:
    """Give the follower of a cam another `kind` of end."""
    cam = mechanism.cams[name]
    if kind == follower_of(cam):
        return mechanism
    if kind == "face":
        return refitted(mechanism, Ref("cams", name), roller=None, face=square_face(mechanism, cam))
    roller = usual_roller(mechanism, cam) if kind == "roller" else 0.0
    return refitted(mechanism, Ref("cams", name), roller=roller, face=None)


def set_shape(mechanism: Mechanism, name: str, shape: Shape) -> Mechanism:
    """Give the profile of a cam in another way. Points are taken from the present profile."""
    if shape == shape_of_cam(mechanism.cams[name]):
        return mechanism
    mechanism, ref = settled(mechanism), Ref("cams", name)
    bare = replace(mechanism.cams[name], motion=(), clockwise=False, drawn_at=0.0, circle=None, profile=())
    if shape == "motion":
        return put(mechanism, ref, replace(bare, motion=usual_motion(mechanism, bare)))
    if shape == "circle":
        mechanism, center = with_circle_center(mechanism, bare)
        return put(mechanism, ref, replace(bare, circle=center))
    return fitted(check(put(mechanism, ref, replace(bare, profile=_profile_points(mechanism, name)))))


def set_sense(mechanism: Mechanism, name: str, clockwise: bool) -> Mechanism:
    """Make a cam for turning `clockwise` or not, and let its own motor turn that way."""
    link = mechanism.cams[name].links[0]
    for key, driver in mechanism.drivers.items():
        if driver.link == link and driver.rpm:
            mechanism = amend(mechanism, Ref("drivers", key), rpm=abs(driver.rpm) * (-1 if clockwise else 1))
    return amend(mechanism, Ref("cams", name), clockwise=clockwise)


def refitted(mechanism: Mechanism, ref: Ref, **fields: object) -> Mechanism:
    """Give a cam or a slot other `fields`, and bring the follower or the pin back onto its curve."""
    return fitted(check(amend(settled(mechanism), ref, **fields)))


def set_slots(mechanism: Mechanism, name: str, slots: float) -> Mechanism:
    """Give a Geneva wheel so many `slots`, and its crank the radius that they need."""
    count = int(slots) if float(slots).is_integer() else slots
    mechanism = check(amend(settled(mechanism), Ref("genevas", name), slots=count))
    pin = mechanism.genevas[name].pin
    return move_points(mechanism, {pin: place(mechanism, pin)}, bend=True)


def _profile_points(mechanism: Mechanism, name: str) -> Curve:
    """Points at equal steps along the profile of a cam."""
    pair = pair_named(mechanism, name)
    assert isinstance(pair, CurvedPair)
    line = pair.outline(assemble(mechanism)).line / mechanism.metres
    run = np.append(0, np.cumsum(abs(np.diff(line))))
    points = np.interp(np.linspace(0, run[-1], _PROFILE_POINTS, endpoint=False), run, line)
    digits = 5 - int(np.floor(np.log10(run[-1])))
    return tuple(as_xy(point) for point in points.round(digits).tolist())
