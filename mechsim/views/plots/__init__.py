"""Everything that can be plotted over the cycle, and the charts and tables made of it."""
