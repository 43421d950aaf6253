"""Builds the C library with its own configure and make, and links it into the extensions.

The second extension, for multiple precision, is built where MPFR and MPC are found.
CYLINDER_MPFR=yes insists on it, and CYLINDER_MPFR=no leaves it out.

CYLINDER_BUILD_DIR names a folder to build the library in, which is kept. If it is configured
already, make only brings it up to date. CC, CFLAGS and JOBS have their usual meanings.
"""

import contextlib
import os
import re
import shlex
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from collections.abc import Iterator
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext
from setuptools.command.sdist import sdist

try:
    import numpy
except ImportError:
    sys.exit("error: building cylinder needs NumPy (Debian: python3-numpy)")

HERE = Path(__file__).resolve().parent
# A source distribution carries the library's release in this folder.
BUNDLE = "library"
# Some installers unpack it without the files' dates, and make would then remake configure.
NO_AUTOTOOLS = [f"{tool}=true" for tool in ("ACLOCAL", "AUTOCONF", "AUTOHEADER", "AUTOMAKE")]
ARCHIVE = "src/python/.libs/libpic.a"
MP_ARCHIVE = "src/python/.libs/libpic-mp.a"
MP_LIBRARIES = ["mpc", "mpfr", "gmp"]
WANTS_MPFR = os.environ.get("CYLINDER_MPFR") or "auto"
if WANTS_MPFR not in ("yes", "no", "auto"):
    sys.exit(f"error: CYLINDER_MPFR must be yes, no or auto, not {WANTS_MPFR!r}")
# The library's names stay inside, where no other copy of it can take their place.
LINKER_OPTIONS = [] if sys.platform == "darwin" else ["-Wl,--exclude-libs,ALL"]


def find_sources() -> Path:
    for top in (HERE / BUNDLE, HERE.parent.parent):
        if (top / "include/cylinder.h").is_file():
            return top
    sys.exit("error: the C library's sources are missing: build in src/python of the whole tree")


SOURCES = find_sources()


def read_version() -> str:
    found = re.search(r"AC_INIT\(\[\w+\], \[(.+?)\]", (SOURCES / "configure.ac").read_text())
    if not found:
        sys.exit("error: configure.ac gives no version")
    return found[1]


def require(tools: dict[str, str]) -> None:
    """Stops unless each of these programs is there. The values are their Debian packages."""
    missing = [tool for tool in tools if not shutil.which(tool)]
    if missing:
        sys.exit(f"error: building cylinder needs {', '.join(missing)} "
                 f"(Debian: {' '.join(tools[tool] for tool in missing)})")


def run(folder: Path, *command: str) -> None:
    print(shlex.join(command), flush=True)
    if subprocess.run(command, cwd=folder).returncode:
        sys.exit(f"error: {shlex.join(command)} failed, for the reason above")


def make(folder: Path, *arguments: str) -> None:
    jobs = os.environ.get("JOBS") or os.cpu_count() or 1
    run(folder, "make", "-s", f"-j{jobs}", *(NO_AUTOTOOLS if SOURCES == HERE / BUNDLE else []),
        *arguments)


def configure(folder: Path) -> None:
    if not (SOURCES / "configure").is_file():
        libtoolize = "glibtoolize" if sys.platform == "darwin" else "libtoolize"
        require({"autoreconf": "autoconf", "automake": "automake", libtoolize: "libtool"})
        run(SOURCES, "autoreconf", "--install")
    folder.mkdir(parents=True, exist_ok=True)
    command = [str(SOURCES / "configure"), "--quiet", "--disable-static",
               f"CFLAGS=-O2 {os.environ.get('CFLAGS', '')}".strip()]
    if WANTS_MPFR == "yes":
        run(folder, *command)
    elif WANTS_MPFR == "no" or subprocess.run(command, cwd=folder, capture_output=True).returncode:
        run(folder, *command, "--without-mpfr")


@contextlib.contextmanager
def build_folder() -> Iterator[Path]:
    """A folder in which the C library is configured."""
    compiler = shlex.split(os.environ.get("CC") or sysconfig.get_config_var("CC"))[0]
    require({compiler: "gcc", "make": "make"})
    with tempfile.TemporaryDirectory(prefix="cylinder-") as temporary:
        folder = Path(os.environ.get("CYLINDER_BUILD_DIR") or temporary)
        if not folder.is_absolute():
            sys.exit("error: CYLINDER_BUILD_DIR must be an absolute path, since pip changes folder")
        if not (folder / "config.status").is_file():
            configure(folder)
        if "\nbuild_libtool_libs=yes" not in (folder / "libtool").read_text():
            sys.exit(f"error: {folder} is configured without shared libraries, so its objects "
                     "cannot go into an extension")
        yield folder


class BuildExtension(build_ext):
    def build_extensions(self) -> None:
        if not any(Path(folder, "Python.h").is_file() for folder in self.include_dirs):
            sys.exit("error: building cylinder needs Python.h (Debian: python3-dev)")
        with build_folder() as folder:
            make(folder, "python-archive")
            if WANTS_MPFR != "no" and "#define HAVE_MP 1" in (folder / "config.h").read_text():
                oracle.extra_objects.append(str(folder / MP_ARCHIVE))
            elif WANTS_MPFR == "yes":
                sys.exit(f"error: CYLINDER_MPFR is yes, but {folder} is configured without MPFR")
            else:
                print("warning: without MPFR and MPC, cylinder.mp, cylinder.rounded and "
                      "cylinder.testing are left out (Debian: libmpfr-dev libmpc-dev)")
                self.extensions.remove(oracle)
                Path(self.get_ext_fullpath(oracle.name)).unlink(missing_ok=True)
            for ext in self.extensions:
                ext.include_dirs += map(str, (folder, folder / "include", SOURCES,
                                              SOURCES / "include", SOURCES / "src"))
                ext.extra_compile_args += ["-idirafter", str(folder / "borrowed")]  # quadmath.h
                ext.extra_objects.append(str(folder / ARCHIVE))
                if "-lquadmath" in (folder / "cylinder.pc").read_text():
                    ext.extra_link_args.append("-lquadmath")
            self.force = True
            super().build_extensions()


class SourceDistribution(sdist):
    def make_release_tree(self, base_dir: str, files: list[str]) -> None:
        super().make_release_tree(base_dir, files)
        with build_folder() as folder:
            make(folder, "distdir", f"distdir={Path(base_dir, BUNDLE).resolve()}")


def extension(folder: str, other_sources: list[str], libraries: list[str]) -> Extension:
    return Extension(
        f"cylinder._{folder}",
        sources=sorted(f"{folder}/{file.name}" for file in HERE.glob(f"{folder}/*.c"))
        + other_sources,
        include_dirs=[numpy.get_include()],
        libraries=[*libraries, "m"],
        extra_compile_args=["-std=gnu11", "-ffp-contract=off", "-fvisibility=hidden"],
        extra_link_args=["-pthread", *LINKER_OPTIONS],
    )


core = extension("core", [], [])
oracle = extension("oracle", ["core/signals.c"], MP_LIBRARIES)

setup(
    version=read_version(),
    license="MIT",
    # What is compiled with NumPy 2 runs with NumPy 1, but not the reverse.
    install_requires=["numpy>=1.24,<2" if numpy.__version__.startswith("1.") else "numpy>=1.24"],
    extras_require={"mp": ["mpmath>=1.2"]},
    ext_modules=[core, oracle],
    cmdclass={"build_ext": BuildExtension, "sdist": SourceDistribution},
)
