"""Blocks set as strips of a page."""

from dataclasses import replace

from mechsim.core.translation import tr
from mechsim.drawing.blocks import PAGE_WIDTH, Block, Formula, Heading, Paragraph
from mechsim.drawing.primitives import Figure, Path, Style, Text, moved
from mechsim.export.report.contents import Report, Section, reduction
from mechsim.export.report.grid import CAPTION, table_strips
from mechsim.export.report.lines import LEADING, Strip, strips_of, width_of, wrap, wrap_formula

# Sizes of type and the indents of a formula's first and later lines, in mm.
BODY = 3.6
_REMARK = 3.1
_INDENT, _HANGING = 6.0, 12.0
# Remarks line up here, unless a formula is in the way.
_REMARKS = 95.0


def block_strips(block: Block) -> list[Strip]:
    """`block` at the width of the page."""
    if isinstance(block, Heading):
        return strips_of(wrap(block.text, PAGE_WIDTH, 3.9, True), 3.9, bold=True, gap=5.0, joined=True)
    if isinstance(block, Paragraph):
        return _paragraph(block)
    if isinstance(block, Formula):
        return _formula(block)
    return _figure(block) if isinstance(block, Figure) else table_strips(block)


def section_title(section: Section) -> list[Strip]:
    """The heading of a section."""
    lines = wrap(f"{section.number}\u2002{section.title}", PAGE_WIDTH, 5.0, True)
    return strips_of(lines, 5.0, bold=True, gap=9.0, joined=True)


def front_matter(report: Report, pages: list[int]) -> list[Strip]:
    """The title, the opening, and the contents with the `pages` that the sections start on."""
    strips = [Strip([], 22.0), *strips_of([report.subtitle], 4.4, color="faint")]
    strips += strips_of(wrap(report.title, PAGE_WIDTH, 8.5, True), 8.5, bold=True, gap=1.0)
    strips.append(Strip([Path((-3j, PAGE_WIDTH - 3j), Style(width=0.35))], 6.0))
    strips += [strip for paragraph in report.opening for strip in _paragraph(paragraph)]
    strips += strips_of([tr("Contents")], 5.0, bold=True, gap=14.0, joined=True)
    for section, page in zip(report.sections, pages, strict=True):
        y = -0.5j * LEADING * BODY
        number, title = Text(6 + y, str(section.number), BODY, "right"), Text(9 + y, section.title, BODY, "left")
        texts = [number, title, Text(PAGE_WIDTH + y, str(page), BODY, "right")]
        ends = (title.box.high.real + 2 + y - 1.2j, PAGE_WIDTH - 7 + y - 1.2j)
        strips.append(Strip([*texts, Path(ends, Style("faint", 0.25, dash="dotted"))], LEADING * BODY, 2.0))
    return strips


def _paragraph(paragraph: Paragraph) -> list[Strip]:
    """A warning has a bar beside it, which shows in black too."""
    indent = 4.0 if paragraph.warning else 0.0
    # No-break spaces keep a value with its symbol, and a dash off the start of a line.
    lines = wrap(paragraph.text.replace(" = ", "\xa0=\xa0").replace(" — ", "\xa0— "), PAGE_WIDTH - indent, BODY)
    strips = strips_of(lines, BODY, indent, color="warning" if paragraph.warning else "ink", gap=2.5)
    if paragraph.warning:
        bar = Path((0.4 + 0j, complex(0.4, -LEADING * BODY)), Style("warning", 0.7))
        strips = [replace(strip, items=[*strip.items, bar]) for strip in strips]
    return strips


def _formula(formula: Formula) -> list[Strip]:
    """The remark stands beside the last line if there is room, and otherwise under it."""
    first, *rest = wrap_formula(formula.text, PAGE_WIDTH - _HANGING, BODY) or [""]
    strips = strips_of([first], BODY, _INDENT, gap=1.4) + strips_of(rest, BODY, _HANGING, gap=0.4)
    end = _HANGING + width_of(rest[-1], BODY) if rest else _INDENT + width_of(first, BODY)
    x = min(max(_REMARKS, end + 6), PAGE_WIDTH - width_of(formula.remark, _REMARK))
    if x < end + 4:
        strips += strips_of(wrap(formula.remark, PAGE_WIDTH - _HANGING, _REMARK), _REMARK, _HANGING, color="faint")
    elif formula.remark:
        remark = Text(complex(x, -strips[-1].height / 2), formula.remark, _REMARK, "left", "faint")
        strips[-1] = replace(strips[-1], items=[*strips[-1].items, remark])
    return [*(replace(strip, joined=True) for strip in strips[:-1]), strips[-1]]


def _figure(figure: Figure) -> list[Strip]:
    size, box = reduction(figure), figure.box
    shift = complex(PAGE_WIDTH / 2 / size - box.center.real, -box.high.imag)
    drawing = Strip([moved(item, shift) for item in figure.items], box.height * size, 3.0, True, size=size)
    *lines, last = strips_of(wrap(figure.caption, PAGE_WIDTH, CAPTION), CAPTION, PAGE_WIDTH / 2, "center", joined=True)
    return [drawing, *lines, replace(last, joined=False, height=last.height + 2.0)]
