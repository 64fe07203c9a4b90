"""Drawings as plain primitives in millimetres of paper. Nothing here knows about Qt."""
