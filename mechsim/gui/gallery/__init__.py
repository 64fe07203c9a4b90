"""The gallery of shipped examples."""
