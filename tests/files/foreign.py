"""Small files in other programs' formats, written for these tests."""

# A crank-rocker with a coupler point. In Linkage's units of 1/96 inch, the crank is one inch long.
FOUR_BAR_PARTS = """
<connector id="0" x="0" y="0" anchor="true" input="true" rpm="30"/>
<connector id="1" x="0" y="96"/>
<connector id="2" x="288" y="240"/>
<connector id="5" x="336" y="0" anchor="true"/>
<connector id="3" x="120" y="264" draw="true" name="tip"/>
<Link id="1" name="crank"><connector id="0"/><connector id="1"/></Link>
<Link id="2"><connector id="1"/><connector id="2"/><connector id="3"/></Link>
<Link id="7"><connector id="2"/><connector id="5"/></Link>
"""
DECORATION = '<connector id="9" x="5" y="5" layer="1"/><Link id="9" layer="1"><connector id="9"/></Link>'

SLIDER_CRANK = """M[
    J[R, color[Green], P[0, -0], L[ground, crank]],
    J[R, P[0.0, 3e1], L[crank, rod]],  # the crank pin
    J[RP, A[0.0], color[(1, 2, 3)], P[+40, 0], L[ground, rod,]],
]"""


def linkage(*parts):
    return "<linkage2>" + "\n".join(parts) + "</linkage2>\n"


def project(expression=SLIDER_CRANK, inputs="[[0, 1]]", more=""):
    indented = expression.replace("\n", "\n  ")
    return f"# A project\nmechanism: |\n  {indented}\ninput: {inputs}\npyslvs_ver: 22.07.0\n{more}"
