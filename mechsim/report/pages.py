"""Filling A4 pages with strips."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from mechsim import progress
from mechsim.figures.content import PAGE_WIDTH, Block, Heading, Paragraph
from mechsim.figures.primitives import Figure, Text
from mechsim.report.contents import Report, Section
from mechsim.report.lines import Strip, wrap
from mechsim.report.setting import block_strips, front_matter, section_title

# In mm: the paper, the top left corner of its text, and the height of that. The wide margin is for binding.
PAPER = (210.0, 297.0)
CORNER = (22.0, 17.0)
TEXT_HEIGHT = 260.0
_FOOT = 7.0
# A section starts on a new page if less than this is left of the last one.
_LEAST_ROOM = 45.0


@dataclass
class Page:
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


def paginate(report: Report) -> list[Page]:
    """The pages of `report`, numbered from the title page."""
    body, starts = _Flow(), []
    for index, section in enumerate(report.sections):
        progress.report(index / len(report.sections))
        starts.append(body.add_section(section))

    def front(offset: int) -> list[Page]:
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
        self.pages = [Page()]
        self._waiting: list[Strip] = []

    def add_section(self, section: Section) -> int:
        """Add `section`, and return the number of the page that it starts on."""
        if self.pages[-1].used > TEXT_HEIGHT - _LEAST_ROOM:
            self.pages.append(Page())
        lead = title = section_title(section)
        first_page = len(self.pages)
        for block, following in zip(section.blocks, [*section.blocks[1:], None], strict=True):
            strips = block_strips(block)
            if isinstance(block, Figure | Heading):
                self._flush()
            if isinstance(block, Figure) and self._floats(lead + strips, lead, following):
                self._waiting = strips
            elif strips and strips[-1].joined and following is not None:
                lead = lead + strips
            else:
                self.add(lead + strips)
                lead = []
        self._flush()
        return next(
            number
            for number, page in enumerate(self.pages[first_page - 1 :], first_page)
            if any(strip is title[0] for _, strip in page.strips)
        )

    def add(self, strips: Sequence[Strip]) -> None:
        """Add `strips`, turning the page wherever the next run of joined ones does not fit."""
        for run in _runs(strips):
            whole = Page().holds([*run[0].repeated, *run])
            for part in [run] if whole else [[strip] for strip in run]:
                if self.pages[-1].strips and not self.pages[-1].holds(part):
                    self._turn(part)
                for strip in part:
                    self.pages[-1].add(strip)

    def _floats(self, strips: list[Strip], lead: list[Strip], following: Block | None) -> bool:
        announced = any(isinstance(item, Text) and item.text.endswith(":") for s in lead[-1:] for item in s.items)
        filler = following is not None and not isinstance(following, Figure | Heading)
        if not filler or announced or self.pages[-1].holds(strips):
            return False
        assert following is not None
        if isinstance(following, Paragraph) and following.text.endswith(":"):
            return self.pages[-1].used < TEXT_HEIGHT - _LEAST_ROOM
        return self.pages[-1].holds(lead + next(_runs(block_strips(following)), []))

    def _turn(self, coming: Sequence[Strip]) -> None:
        self.pages.append(Page())
        waiting, self._waiting = self._waiting, []
        self.add(waiting)
        if waiting and not self.pages[-1].holds([*coming[0].repeated, *coming]):
            self.pages.append(Page())
        for strip in coming[0].repeated:
            self.pages[-1].add(strip)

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
