"""The program's version, which plans record."""

__version__ = "0.1.0"
