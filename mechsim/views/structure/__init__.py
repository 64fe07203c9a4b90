"""The structural analysis as figures and text: groups, pairs, the graph, constraints and classification."""
