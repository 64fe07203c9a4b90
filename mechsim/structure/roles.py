"""What each link is called in the theory of machines, from its pairs and from how far it turns."""

from collections.abc import Callable
from functools import cached_property

from mechsim.constraints.pairs import rolling_pairs, wheels_of
from mechsim.model import FRAME, Mechanism, Slider


class Roles:
    """Names the links of `mechanism`. `turns_fully` says whether a link goes right round, or None if unknown."""

    def __init__(self, mechanism: Mechanism, turns_fully: Callable[[str], bool | None]) -> None:
        self._mechanism = mechanism
        self._turns_fully = turns_fully
        self._wheels = wheels_of(mechanism)
        self._meshes = [pair for pair in rolling_pairs(mechanism) if len(pair.wheels(mechanism)) == 2]
        self._pins = {slot.link for slot in mechanism.slots.values()}

    def of(self, link: str) -> str:
        """The role of `link`, as JSON names it."""
        if link == FRAME:
            return "frame"
        holders = self._mechanism.holders
        hinges = [point for point in self._mechanism.links[link].points if len(holders[point]) > 1]
        pivoted = any(FRAME in holders[point] for point in hinges)
        if link in self._cylinders:
            return self._cylinders[link]
        if link in self._of_curved_pairs and len(hinges) < 2:
            return self._of_curved_pairs[link]
        if link in self._wheels and len(hinges) < 2:
            return "planet" if not pivoted and any(link in mesh.paired for mesh in self._meshes) else "wheel"
        if pivoted and any(link == mesh.links[-1] for mesh in self._meshes):
            return "carrier"
        if link in self._on_the_frame:
            return "yoke" if link in self._guides else "slider"
        if link in self._blocks:
            return "swivel" if pivoted else "block"
        if link in self._guides:
            return self._by_turning(link, "turning-lever", "rocking-lever", "lever") if pivoted else "lever"
        if hinges and len(self._mechanism.links[link].points) == 1 and not self._is_driven(link):
            return "roller"
        if pivoted:
            return self._by_turning(link, "crank", "rocker", "pivoted")
        return "coupler" if hinges or link in self._pins else "unattached"

    def _by_turning(self, link: str, full: str, partial: str, unknown: str) -> str:
        turns = self._turns_fully(link)
        return unknown if turns is None else full if turns else partial

    def _is_driven(self, link: str) -> bool:
        return any(driver.link == link for driver in self._mechanism.drivers.values())

    @cached_property
    def _of_curved_pairs(self) -> dict[str, str]:
        cams, drives = self._mechanism.cams.values(), self._mechanism.genevas.values()
        roles = {cam.links[1]: "follower" for cam in cams} | {cam.links[0]: "cam" for cam in cams}
        return roles | {drive.links[1]: "geneva-wheel" for drive in drives}

    @cached_property
    def _between_moving_links(self) -> dict[str, Slider]:
        return {name: pair for name, pair in self._mechanism.sliders.items() if FRAME not in (pair.link, pair.guide)}

    @cached_property
    def _cylinders(self) -> dict[str, str]:
        """The halves of driven sliders that are pinned at their ends, as a hydraulic cylinder is."""
        driven = {driver.slider for driver in self._mechanism.drivers.values()}
        pairs = [pair for name, pair in self._between_moving_links.items() if name in driven]
        halves = {pair.guide: "barrel" for pair in pairs} | {pair.link: "rod" for pair in pairs}
        return {link: role for link, role in halves.items() if link not in self._on_the_frame}

    @cached_property
    def _on_the_frame(self) -> set[str]:
        ends = ({pair.link, pair.guide} for pair in self._mechanism.sliders.values())
        return {link for both in ends if FRAME in both for link in both}

    @cached_property
    def _blocks(self) -> set[str]:
        return {self._block_and_guide(pair)[0] for pair in self._between_moving_links.values()}

    @cached_property
    def _guides(self) -> set[str]:
        slotted = {slot.guide for slot in self._mechanism.slots.values()}
        return slotted | {self._block_and_guide(pair)[1] for pair in self._between_moving_links.values()}

    def _block_and_guide(self, pair: Slider) -> tuple[str, str]:
        """A prismatic pair is the same either way round; the block is the link that is nothing more."""

        def plain(link: str) -> bool:
            return len(self._mechanism.links[link].points) == 1 and link not in self._on_the_frame

        swapped = not plain(pair.link) and (plain(pair.guide) or self._is_driven(pair.link))
        return (pair.guide, pair.link) if swapped else (pair.link, pair.guide)
