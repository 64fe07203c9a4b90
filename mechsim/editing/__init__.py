"""Edits, each a pure function from a `Mechanism` to a changed one.

Places are complex numbers in the mechanism's unit. An edit that cannot be made raises a `MechsimError`.
"""
