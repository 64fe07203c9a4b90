"""Figures and tables into files."""
