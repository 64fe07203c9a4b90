"""The stated limits of size. Each is far above real use."""

FILE_BYTES = 5_000_000
LINKS = 5_000
LINKS_IN_GROUP = 150
# The most assemblies of a mechanism that are listed: those of eight dyads.
ASSEMBLIES = 256
STEPS = 5_000_000
# Positions times moving points and links: what one result may hold.
RESULT_VALUES = 60_000_000
IMAGE_PIXELS = 100_000_000
# A motion that has not closed after this many turns of the first driver is cut there.
TURNS = 100
# The fewest and the most numbered positions.
POSITIONS = (2, 72)
