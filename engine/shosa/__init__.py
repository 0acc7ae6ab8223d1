"""shosa (照査): checks and audits of the seismic design of buried structures.

The names in `__all__` are the public interface. Everything in the subpackages may change.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from shosa.version import VERSION

__version__ = VERSION
__all__ = ["Explanation", "InputError", "Result", "__version__", "check", "explain"]

if TYPE_CHECKING:
    from shosa.api import Explanation, InputError, Result, check, explain
else:

    def __getattr__(name: str) -> object:
        # On first use, so that `shosa --version` does not wait for numpy.
        if name not in __all__:
            raise AttributeError(f"module 'shosa' has no attribute {name!r}")
        import importlib

        return getattr(importlib.import_module("shosa.api"), name)
