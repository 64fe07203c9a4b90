"""What the tests of export and of the report share."""

import re
from dataclasses import replace

import mechsim
from mechsim.analysis import analyse
from tests import reference

# Names that markup, spreadsheets or format strings would act on.
HOSTILE = {"A": "<b>&amp;", "B": "=1+1", "rod": "</td><script>{x}", "bore": "@SUM(A1) %%d"}


def analysed(name):
    return analyse(reference.mechanism(name))


def hostile_file(folder):
    """The slider-crank with `HOSTILE` names."""
    text = reference.path("slider-crank").read_text(encoding="utf-8")
    for old, new in HOSTILE.items():
        text = re.sub(rf'"{old}"|^{old}(?= =)|(?<=\.){old}(?=\])', f'"{new}"', text, flags=re.MULTILINE)
    path = folder / "hostile.toml"
    path.write_text(text, encoding="utf-8")
    mechsim.save(replace(mechsim.load(path), name="<i>x</i> & {y}"), path)
    return path


def page_sizes(pdf):
    """The width and height of each page of a PDF, in mm."""
    boxes = re.findall(rb"/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]", pdf)
    return [(float(width) * 25.4 / 72, float(height) * 25.4 / 72) for width, height in boxes]
