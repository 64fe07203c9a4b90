"""What a mechanism is made of: its assembly, its mobility and its Assur groups."""

from mechsim.structure.assembly import assemble
from mechsim.structure.decomposition import Structure, decompose, structure_of
from mechsim.structure.geometry import Geometry
from mechsim.structure.groups import Group

__all__ = ["Geometry", "Group", "Structure", "assemble", "decompose", "structure_of"]
