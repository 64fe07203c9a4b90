"""Timings of mechsim, beside its peers where they do the same work. Run ``python -m benchmarks``."""
