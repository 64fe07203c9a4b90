"""Mechanism files in and out, load tables, and the shipped examples."""

from mechsim.files.reader import load, loads
from mechsim.files.writer import dumps, save

__all__ = ["dumps", "load", "loads", "save"]
