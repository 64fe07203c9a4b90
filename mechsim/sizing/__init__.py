"""Calculation sheets for machine parts.

A sheet is a function with declared `inputs` that writes its steps and checks into a `calculation`, as
expressions that remember their formulas. The form, the command, its JSON and the report are made from those.
"""
