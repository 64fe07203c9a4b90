"""Velocity, acceleration and position plans.

`construction` writes each group's vector equations from the mechanism's graph alone, in the terms of `steps`.
`instant` holds the solver's exact values in a position, and `polygon` puts the two together as a `Plan`.
The other modules draw a plan or explain it.
"""
