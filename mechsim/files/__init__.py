"""Mechanism files in and out, and the shipped examples."""

from mechsim.files.reader import load, loads

__all__ = ["load", "loads"]
