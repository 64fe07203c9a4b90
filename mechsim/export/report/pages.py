"""Filling A4 pages with strips."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from mechsim.core import progress
from mechsim.drawing.blocks import PAGE_WIDTH, Block, Formula, Heading, Paragraph
from mechsim.drawing.primitives import Figure, Text
from mechsim.export.report.contents import Report, Section
from mechsim.export.report.lines import Strip, wrap
from mechsim.export.report.setting import block_strips, front_matter, section_title

# In mm: the top left corner of the text, and the height of that. The wide margin is for binding.
CORNER = (22.0, 15.0)
TEXT_HEIGHT = 264.0
_FOOT = 5.5
# Less room than this at the foot of a page is left empty before a section or a figure.
_LEAST_ROOM = 50.0
# Only to fill a gap of this height does a heading go before a figure that belongs above it.
_WIDE_GAP = 90.0


@dataclass
class ReportPage:
    """Strips, each with the distance of its top from that of the text."""

    strips: list[tuple[float, Strip]] = field(default_factory=list)
    used: float = 0.0

    def add(self, strip: Strip) -> None:
        top = self.used + strip.gap if self.strips else 0.0
        self.strips.append((top, strip))
        self.used = top + strip.height

    def holds(self, strips: Sequence[Strip]) -> bool:
        """Whether there is room left for `strips`."""
        return self.used + sum(strip.gap + strip.height for strip in strips) <= TEXT_HEIGHT


def paginate(report: Report) -> list[ReportPage]:
    """The pages of `report`, numbered from the title page."""
    body, starts = _Flow(), []
    for index, section in enumerate(report.sections):
        progress.report(index / len(report.sections))
        starts.append(body.add_section(section))

    def front(offset: int) -> list[ReportPage]:
        flow = _Flow()
        flow.add(front_matter(report, [offset + start for start in starts]))
        return flow.pages

    pages = front(len(front(0))) + body.pages
    title, *more = wrap(report.title, PAGE_WIDTH - 30, 3.0) or [""]
    for number, page in enumerate(pages[1:], 2):
        name = Text(-2j, title + "…" * bool(more), 3.0, "left", "faint")
        page.strips.append((TEXT_HEIGHT + _FOOT, Strip([name, Text(PAGE_WIDTH - 2j, str(number), 3.3, "right")], 4.0)))
    return pages


class _Flow:
    """Pages being filled. A figure that does not fit waits for the next page, while the text after it moves up."""

    def __init__(self) -> None:
        self.pages = [ReportPage()]
        self._waiting: list[Strip] = []

    def add_section(self, section: Section) -> int:
        """Add `section`, and return the number of the page that it starts on."""
        if self._room < _LEAST_ROOM:
            self.pages.append(ReportPage())
        lead = title = section_title(section)
        first_page = len(self.pages)
        for block, following in zip(section.blocks, [*section.blocks[1:], None], strict=True):
            strips = block_strips(block)
            if strips and isinstance(block, Paragraph) and (isinstance(following, Formula) or block.text.endswith(":")):
                # A paragraph stays with what it leads into.
                strips[-1] = replace(strips[-1], joined=True)
            if not self._may_overtake(block, lead + strips):
                self._flush()
            if isinstance(block, Figure) and self._floats(strips, lead, following):
                self._waiting = strips
            elif strips and strips[-1].joined and following is not None:
                lead = lead + strips
            else:
                self.add(lead + strips)
                lead = []
        self._flush()
        numbered = enumerate(self.pages[first_page - 1 :], first_page)
        return next(number for number, page in numbered if any(strip is title[0] for _, strip in page.strips))

    def add(self, strips: Sequence[Strip]) -> None:
        """Add `strips`, turning the page wherever the next run of joined ones does not fit."""
        for run in _runs(strips):
            whole = ReportPage().holds([*run[0].repeated, *run])
            for part in [run] if whole else [[strip] for strip in run]:
                if self.pages[-1].strips and not self.pages[-1].holds(part):
                    self.pages.append(ReportPage())
                    for strip in part[0].repeated:
                        self.pages[-1].add(strip)
                for strip in part:
                    self.pages[-1].add(strip)

    @property
    def _room(self) -> float:
        return TEXT_HEIGHT - self.pages[-1].used

    def _floats(self, figure: list[Strip], lead: list[Strip], following: Block | None) -> bool:
        """Whether a figure should let what follows go first: it would leave a wide gap that this can fill."""
        if following is None or self.pages[-1].holds(lead + figure) or self._room < _LEAST_ROOM:
            return False
        return not (lead and isinstance(following, Heading)) and self._may_overtake(
            following, lead + block_strips(following)
        )

    def _may_overtake(self, block: Block, strips: list[Strip]) -> bool:
        """Whether `block` may go before a waiting figure. It must fit whole, or the figure would cut it in two."""
        if isinstance(block, Figure) or (isinstance(block, Heading) and self._room < _WIDE_GAP):
            return False
        return self.pages[-1].holds(strips)

    def _flush(self) -> None:
        waiting, self._waiting = self._waiting, []
        self.add(waiting)


def _runs(strips: Sequence[Strip]) -> Iterator[list[Strip]]:
    """`strips` in groups that stay on one page."""
    run: list[Strip] = []
    for strip in strips:
        run.append(strip)
        if not strip.joined:
            yield run
            run = []
    if run:
        yield run
