"""What a mechanism is made of: its mobility and its Assur groups."""

from mechsim.structure.decomposition import Structure, decompose, structure_of
from mechsim.structure.groups import Group

__all__ = ["Group", "Structure", "decompose", "structure_of"]
