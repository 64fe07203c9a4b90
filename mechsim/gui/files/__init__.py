"""The document and its file: the File menu, autosave, and changes on disk."""

from mechsim.gui.files.menu import install

__all__ = ["install"]
