"""L. T. Dvornikov's structural classification: ``MA S(m/j) V(τ/i) K(c/α/h/d) P(o/s)``.

Its class is the size of the largest contour of moving links in the whole mechanism. It is not Artobolevsky's
class of an Assur group.
"""

from mechsim.structure.dvornikov.classification import ClassFormula, Classification, classify

__all__ = ["ClassFormula", "Classification", "classify"]
