"""The force analysis as it is shown: free bodies, force polygons, Zhukovsky's lever, charts and working."""
