"""The extension that needs MPFR. If it is missing, importing this module says what to install."""

import importlib.util

_NEEDS = "cylinder.mp, cylinder.rounded and cylinder.testing need MPFR and MPC"

if not importlib.util.find_spec("._oracle", __package__):
    raise ImportError(
        f"{_NEEDS}, and this package was built without them. Install their headers (Debian: "
        "libmpfr-dev libmpc-dev), and then build it again (pip: --force-reinstall --no-cache-dir).")
try:
    from . import _oracle
except ImportError as error:
    raise ImportError(f"{_NEEDS}. Install them (Debian: libmpfr6 libmpc3): {error}") from error

__all__ = ["_oracle"]
