"""An ordinary assignment, entered as a new user would: by the buttons, roughly, and with each value typed as given.

Crank O1A = 100 mm at 70 rpm clockwise; O2 is 350 mm right of O1 and 50 below; AB = 380; the straight rocker has
O2B = 300 and O2C = 420; CD = 900; D slides on a level guide 330 above O2.
"""

from PySide6.QtCore import QPoint


def draw_conveyor(hand):
    """Draw its links, guide and motor in the empty drawing of `hand`, and give the number of actions that took.

    A click, a drag or a typed value is one action. The links are 1 to 5, the slider is "5-0", and the driver "motor".
    """
    before = hand.actions + hand.values
    hand.tool("motor")
    hand.drag(0j, 33 + 62j)
    hand.type("100")
    hand.tool("pivot")
    hand.click(183 - 22j)
    hand.type("350, -50")
    hand.tool("bar")
    hand.drag("A", 233 + 127j)
    hand.type("380")
    hand.drag("O2", "B")
    hand.type("300")
    hand.tool("bar")
    # A little to one side of the rocker's line, as a hand would put it.
    beyond = hand.place("B") + (0.13 + 0.004j) * (hand.place("B") - hand.place("O2"))
    start = hand.pixel(beyond)
    hand.drag(start, QPoint((start.x() + hand.canvas.width()) // 2, start.y() + 9))
    hand.type("900")
    hand.tool("slider")
    hand.click("D")
    hand.type("330")
    hand.double_click(hand.dimension("3", ("O2", "C")))
    hand.type("420")
    hand.double_click(hand.dimension("motor"))
    hand.type("-70")
    return hand.actions + hand.values - before
