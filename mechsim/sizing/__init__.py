"""Calculation sheets for machine parts.

A sheet is a function with declared `inputs` that writes its steps and checks into a `work` record, in `terms`
that remember their formulas. The form, the command, its JSON and the report are all made from those.
"""
