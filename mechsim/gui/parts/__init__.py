"""The Parts panel: the calculation sheets, and the menu entries that start them from a hinge or a driver."""

from functools import partial

from PySide6.QtWidgets import QMenu

from mechsim.core.translation import tr
from mechsim.gui.commands import PanelEntry, lazily
from mechsim.gui.window import Window
from mechsim.model import Ref


def install(window: Window) -> None:
    """Add the panel, and the entries of the canvas's menus."""
    make = lazily("parts.panel:PartsPanel")
    hint = tr("Calculation sheets for the drive, shafts, bearings and joints")
    dock = window.add_panel(PanelEntry("parts", tr("Parts"), "nut", hint, make, rank=7))

    def size(ref: Ref) -> None:
        from mechsim.gui.parts.panel import PartsPanel

        dock.reveal()
        assert isinstance(dock.panel, PartsPanel)
        dock.panel.start_chain(ref)

    def extend(menu: QMenu, ref: Ref) -> None:
        mechanism = window.context.document.committed
        if ref.table == "points" and len(mechanism.holders.get(ref.name, ())) > 1:
            menu.addAction(tr("Size the pin and bearing"), partial(size, Ref("hinges", ref.name)))
        for name, driver in mechanism.drivers.items():
            if driver.turns and ref in (("drivers", name), ("points", driver.pivot)):
                menu.addAction(tr("Size the motor, belt, shaft and key"), partial(size, Ref("drivers", name)))

    window.canvas.menu_requested.connect(extend)
