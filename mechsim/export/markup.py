"""Blocks of text as HTML that both Qt and browsers understand."""

from collections.abc import Sequence

from mechsim.core.rich_text import to_html
from mechsim.drawing.blocks import Formula, Heading, Paragraph
from mechsim.drawing.tables import Cell, Table, cell_text

# Takes the colours of a palette, and that of a table's `rule`.
STYLE = """
body {{ color: {ink}; }}
h3 {{ font-size: medium; margin-top: 12px; margin-bottom: 4px; }}
p {{ margin-top: 3px; margin-bottom: 3px; }}
p.formula {{ margin-left: 10px; }}
p.caption {{ margin-top: 10px; font-weight: bold; }}
.remark {{ color: {faint}; }}
.warning {{ color: {warning}; }}
table {{ border-collapse: collapse; margin-bottom: 4px; }}
th, td {{ border-bottom: 1px solid {rule}; padding: 2px 5px; }}
th {{ font-weight: normal; color: {faint}; }}
"""


def block_html(block: Heading | Paragraph | Formula | Table) -> str:
    """One block as HTML. Users' text is escaped."""
    if isinstance(block, Heading):
        return f"<h3>{to_html(block.text)}</h3>"
    if isinstance(block, Paragraph):
        return f'<p class="{"warning" if block.warning else "text"}">{to_html(block.text)}</p>'
    if isinstance(block, Formula):
        remark = f'&nbsp;&nbsp;&nbsp; <span class="remark">{to_html(block.remark)}</span>' if block.remark else ""
        return f'<p class="formula">{to_html(block.text)}{remark}</p>'
    sides = [
        "left" if any(isinstance(row[column], str) for row in block.rows) else "right"
        for column in range(len(block.columns))
    ]

    def row(tag: str, cells: Sequence[Cell]) -> str:
        texts = (to_html(cell if isinstance(cell, str) else cell_text(cell).replace("-", "−")) for cell in cells)
        return "<tr>" + "".join(f'<{tag} align="{s}">{t}</{tag}>' for s, t in zip(sides, texts, strict=True)) + "</tr>"

    caption = f'<p class="caption">{to_html(block.title)}</p>' if block.title else ""
    body = "".join(row("td", cells) for cells in block.rows)
    return f'{caption}<table width="100%"><thead>{row("th", block.columns)}</thead>{body}</table>'
