"""Free bodies, force polygons, Zhukovsky's lever, and the charts and working of the dynamic model."""
