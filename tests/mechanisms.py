"""Mechanisms for tests: short ways to write one, and random ones built from random groups."""

import cmath
import math
import random
from dataclasses import replace

import numpy as np
from hypothesis import strategies as st

from mechsim import Cam, Geneva, Rack
from mechsim.constraints.checks import check
from mechsim.model import FRAME, Driver, Gear, Link, Load, Mechanism, Slider
from mechsim.model.parts import Phase

DYADS = ("RRR", "RRP", "RPR", "PRP", "RPP")
KINDS = (*DYADS, "triad", "class-four", "slot", "gear", "rack", "cam", "shaped-cam", "geneva", "curved-slot")


def linkage(points, drive="crank O", rpm=60, **parts):
    """A mechanism from complex `points` and keywords such as crank="O A"; `drive` is "link pivot" or None."""
    links = {name: Link(tuple(held.split())) for name, held in parts.items() if isinstance(held, str)}
    rest = {name: value for name, value in parts.items() if name not in links}
    if drive:
        rest["drivers"] = {"motor": Driver(*drive.split(), rpm)} | rest.get("drivers", {})
    places = {name: (complex(z).real, complex(z).imag) for name, z in points.items()}
    return check(Mechanism(points=places, links=links, **rest))


def meet(a, first, b, second, side=1):
    """The point at the distances `first` from `a` and `second` from `b`, left of a→b if `side` is 1."""
    d = abs(b - a)
    x = (first**2 - second**2 + d**2) / (2 * d)
    return a + (b - a) / d * complex(x, side * math.sqrt(max(first**2 - x**2, 0)))


def four_bar(crank, coupler, rocker, frame, angle=50, side=1):
    """A four-bar with these lengths, drawn at the crank's `angle` in degrees."""
    a = cmath.rect(crank, math.radians(angle))
    points = {"O": 0, "A": a, "B": meet(a, coupler, frame, rocker, side), "C": frame}
    return linkage(points, frame="O C", crank="O A", coupler="A B", rocker="C B")


def ordinary_positions(solver, count=7):
    """Coordinates well inside the cycle and off its change points, where values are of an everyday size."""
    cycle = solver.cycle
    at = cycle.start + min(cycle.stop - cycle.start, 720) * (np.arange(count) + 0.63) / (count + 0.4)
    return [value for value in at if all(abs(value - point) > 1 for point in cycle.change_points)]


class Builder:
    """Attaches groups at random places to a crank. `groups` lists each one's kind and links."""

    def __init__(self, seed):
        self.random = random.Random(seed)
        self.points, self.links = {}, {FRAME: []}
        self.sliders, self.slots, self.gears, self.racks = {}, {}, {}, {}
        self.cams, self.genevas = {}, {}
        self.groups = []
        pivot = self.point(0j, FRAME)
        self.crank = self.link(pivot, self.point(self.offset(0.08, 0.25)))

    def offset(self, least=0.5, most=1.2):
        return cmath.rect(self.random.uniform(least, most), self.random.uniform(0, math.tau))

    def point(self, place, link=None):
        name = f"P{len(self.points)}"
        self.points[name] = place
        if link:
            self.links[link].append(name)
        return name

    def link(self, *points):
        name = f"L{len(self.links)}"
        self.links[name] = list(points)
        return name

    def hosts(self, count):
        """Different links to attach to, the first of them moving; the frame fills up the rest."""
        first = self.random.choice([link for link in self.links if link != FRAME])
        others = [FRAME, *(link for link in self.links if link != first)]
        return [first, *(self.random.choice(others) for _ in range(count - 1))]

    def pins(self, hosts):
        """A point on each of `hosts`: a new one, or sometimes an old one, which makes a compound hinge."""
        chosen = []
        for host in hosts:
            old = [p for p in self.links[host] if all(p not in self.links[other] for other in hosts if other != host)]
            old = [p for p in old if p not in chosen and (host == FRAME or p not in self.links[FRAME])]
            if old and self.random.random() < 0.5:
                chosen.append(self.random.choice(old))
            else:
                near = self.points[self.links[host][-1]]
                chosen.append(
                    self.point(near + (self.offset(0.1, 0.25) if host == self.crank else self.offset()), host)
                )
        return chosen

    def beside(self, a, b):
        """A new point that makes a fair triangle with `a` and `b`."""
        first, second = self.points[a], self.points[b]
        across = self.random.choice((-1, 1)) * self.random.uniform(0.5, 1.2)
        return self.point(first + (second - first) * complex(self.random.uniform(0.1, 0.9), across))

    def slider(self, link, guide, point, direction, table=None):
        table = self.sliders if table is None else table
        angle = math.degrees(cmath.phase(direction)) + self.random.uniform(-25, 25)
        table[f"S{len(self.sliders) + len(self.slots)}"] = Slider(link, guide, point, angle=angle)

    def add(self, kind):
        before = set(self.links)
        getattr(self, kind.lower().replace("-", "_"))()
        self.groups.append((kind, set(self.links) - before.union(*(links for _, links in self.groups))))

    def rrr(self):
        a, b = self.pins(self.hosts(2))
        joint = self.beside(a, b)
        self.link(a, joint), self.link(b, joint)

    def rrp(self):
        host, guide = self.random.sample(self.hosts(2), 2)
        (a,), rod = self.pins([host]), self.offset()
        joint = self.point(self.points[a] + rod)
        self.link(a, joint)
        self.slider(self.link(joint), guide, joint, rod)

    def rpr(self):
        a, b = self.pins(self.hosts(2))
        lever = self.link(b, self.beside(a, b))
        self.slider(self.link(a), lever, a, self.points[a] - self.points[b])

    def prp(self):
        first, second = self.hosts(2)
        joint, direction = self.point(self.points[self.links[first][0]] + self.offset()), self.offset()
        self.slider(self.link(joint), first, joint, direction)
        self.slider(self.link(joint), second, joint, 1j * direction)

    def rpp(self):
        host, guide = self.random.sample(self.hosts(2), 2)
        (a,), direction = self.pins([host]), self.offset()
        end = self.point(self.points[a] + self.offset())
        yoke = self.link(end)
        self.slider(self.link(a), yoke, a, direction)
        self.slider(yoke, guide, end, 1j * direction)

    def triad(self):
        outer = self.pins(self.hosts(3))
        inner = [self.beside(outer[index - 1], outer[index]) for index in range(3)]
        self.link(*inner)
        for ends in zip(outer, inner, strict=True):
            self.link(*ends)

    def class_four(self):
        a, b = self.pins(self.hosts(2))
        c, d, e, f = (self.beside(a, b) for _ in range(4))
        self.link(a, c, d), self.link(b, e, f), self.link(c, e), self.link(d, f)

    def slot(self):
        host, base = self.hosts(2)
        pin, pivot = self.pins([host, base])
        lever = self.link(pivot, self.beside(pin, pivot))
        self.slider(host, lever, pin, self.points[pin] - self.points[pivot], self.slots)

    def gear(self):
        center = self.point(self.offset(), FRAME)
        wheel = self.link(center, self.point(self.points[center] + self.offset(0.1, 0.25)))
        teeth = self.random.choice([(20, 20), (20, 40), (30, 20), (40, 20)])
        internal = teeth[0] != teeth[1] and self.random.random() < 0.3
        self.gears[f"G{len(self.gears)}"] = Gear((self.crank, wheel), ("P0", center), teeth, internal)

    def rack(self):
        """A wheel on a new RRP dyad's slider, carried by either of its links."""
        self.rrp()
        self.groups.append(("RRP", set(list(self.links)[-2:])))
        name, slider = list(self.sliders.items())[-1]
        aside = cmath.rect(self.random.choice((-1, 1)) * self.random.uniform(0.2, 0.5), math.radians(slider.angle + 90))
        center = self.point(self.points[slider.point] + aside, self.random.choice((slider.link, slider.guide)))
        wheel = self.link(center, self.point(self.points[center] + self.offset(0.1, 0.25)))
        self.racks[f"R{len(self.racks)}"] = Rack(wheel, center, name)

    def follower(self, **shape):
        """A follower of the crank, with a roller or a face, that slides on the frame or swings on it."""
        reach = self.offset(0.5, 0.6)
        point = self.point(reach)
        if swings := self.random.random() < 0.5:
            link = self.link(self.point(reach * complex(1, self.random.choice((-2, 2))), FRAME), point)
        else:
            self.slider(link := self.link(point), FRAME, point, reach)
        roller = self.random.choice((None, 0.0, 0.08))
        face = math.degrees(cmath.phase(1j * reach)) if roller is None else None
        self.cams[name := f"C{len(self.cams)}"] = Cam((self.crank, link), "P0", point, roller, face, **shape)
        return name, reach, swings

    def cam(self):
        name, _, swings = self.follower(clockwise=self.random.random() < 0.5, drawn_at=self.random.uniform(0, 360))
        by = self.random.uniform(0.03, 0.06) * (50 if swings else 1)
        rise, fall = self.random.sample(["cycloidal", "3-4-5", "4-5-6-7", "modified-sine", "harmonic"], 2)
        motion = Phase(150, by, rise, self.random.choice((1, 1.5))), Phase(20), Phase(170, -by, fall)
        self.cams[name] = replace(self.cams[name], motion=motion)

    def shaped_cam(self):
        """An eccentric, or an oval that touches the follower as drawn."""
        if self.random.random() < 0.5:
            self.follower(circle=self.point(self.offset(0.03, 0.1), self.crank))
            return
        name, reach, _ = self.follower()
        touch, angles = reach * (1 - (self.cams[name].roller or 0) / abs(reach)), np.arange(12) * math.tau / 12
        oval = touch * (0.1 + 0.9 * np.cos(angles) + 0.8j * np.sin(angles))
        self.cams[name] = replace(self.cams[name], profile=tuple((z.real, z.imag) for z in oval.tolist()))

    def geneva(self):
        slots, between = self.random.choice((3, 4, 6)), self.offset()
        center = self.point(between, FRAME)
        pin = self.point(abs(between) * math.sin(math.pi / slots) * self.offset(1, 1), self.crank)
        wheel = self.link(center, self.point(between + self.offset(0.1, 0.25)))
        self.genevas[f"M{len(self.genevas)}"] = Geneva((self.crank, wheel), ("P0", center), pin, slots)

    def curved_slot(self):
        """A rod whose end runs on an arc or on a wave."""
        host, guide = self.random.sample(self.hosts(2), 2)
        (start,), rod = self.pins([host]), self.offset()
        end = self.points[start] + rod
        slot = Slider(self.link(start, pin := self.point(end)), guide, pin)
        if self.random.random() < 0.5:
            slot = replace(slot, center=self.point(end + rod * complex(self.random.uniform(-0.3, 0.3), 1), guide))
        else:
            wave = (end + rod * complex(k / 2, k * self.random.uniform(-0.08, 0.08)) for k in range(-2, 3))
            slot = replace(slot, path=tuple((z.real, z.imag) for z in wave))
        self.slots[f"S{len(self.sliders) + len(self.slots)}"] = slot

    def mechanism(self):
        """The mechanism so far, with masses, gravity and loads on the last link."""
        uniform = self.random.uniform
        links = {name: Link(tuple(held), {}, uniform(0.5, 5), uniform(0.01, 0.3)) for name, held in self.links.items()}
        last = list(links)[-1]
        loads = {
            "push": Load(last, self.links[last][-1], (uniform(-100, 100), uniform(-100, 100))),
            "twist": Load(last, moment=uniform(-20, 20)),
        }
        return check(
            Mechanism(
                gravity=9.81,
                points={name: (z.real, z.imag) for name, z in self.points.items()},
                links=links | {FRAME: Link(tuple(self.links[FRAME]))},
                sliders=self.sliders,
                slots=self.slots,
                gears=self.gears,
                racks=self.racks,
                cams=self.cams,
                genevas=self.genevas,
                drivers={"motor": Driver(self.crank, "P0", self.random.choice((-90, 45, 120)))},
                loads=loads,
            )
        )


def build(seed, kinds):
    builder = Builder(seed)
    for kind in kinds:
        builder.add(kind)
    return builder


def with_blow(mechanism, seed):
    """`mechanism` with a great force that lasts under a degree just after the drawn pose, once in 1 to 3 turns."""
    chance = random.Random(seed)
    start = mechanism.drawn_coordinate(mechanism.drivers["motor"]) + chance.uniform(0, 0.1)
    width = 10 ** chance.uniform(-2.5, -0.5)
    table = ((start, 0), (start + chance.uniform(0.1, 0.9) * width, 1000), (start + width, 0))
    blow = replace(mechanism.loads["push"], table=table, period=chance.choice((360, 720, 1080)))
    return check(replace(mechanism, loads={**mechanism.loads, "blow": blow}))


def planetary(count, seed):
    """A loaded planetary train of random size with `count` evenly spread planets, all but one of them redundant."""
    chance = random.Random(seed)
    sun, planet, first = chance.randint(18, 40), chance.randint(18, 30), chance.uniform(0, math.tau)
    points, links, gears = {"O": 0, "M": 0.01}, {}, {}
    for k in range(count):
        points[f"P{k}"] = cmath.rect((sun + planet) / 1000, first + math.tau * k / count)
        links[f"planet{k}"] = f"P{k}"
        gears[f"sun{k}"] = Gear(("sun", f"planet{k}"), ("O", f"P{k}"), (sun, planet))
        gears[f"ring{k}"] = Gear((f"planet{k}", FRAME), (f"P{k}", "O"), (planet, sun + 2 * planet), True)
    loads = {"out": Load("carrier", moment=chance.choice((-1, 1)) * chance.uniform(5, 80))}
    carrier = " ".join(["O", *links.values()])
    return linkage(points, "sun O", frame="O", sun="O M", carrier=carrier, **links, gears=gears, loads=loads)


def builders(kinds=KINDS, most=4):
    return st.builds(build, st.integers(0, 10**6), st.lists(st.sampled_from(kinds), min_size=1, max_size=most))


def mechanisms(kinds=KINDS, most=4):
    """Random mechanisms with one motor. Many cannot turn fully: look at them in `ordinary_positions`."""
    return builders(kinds, most).map(Builder.mechanism)
