"""Builds the C library with its own configure and make, and links it into the extension.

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
    run(folder, str(SOURCES / "configure"), "--quiet", "--disable-static", "--without-mpfr",
        f"CFLAGS=-O2 {os.environ.get('CFLAGS', '')}".strip())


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
    def build_extension(self, ext: Extension) -> None:
        if not any(Path(folder, "Python.h").is_file() for folder in self.include_dirs):
            sys.exit("error: building cylinder needs Python.h (Debian: python3-dev)")
        with build_folder() as folder:
            make(folder, "python-archive")
            ext.include_dirs += [str(folder / "include"), str(SOURCES / "include")]
            ext.extra_objects = [str(folder / ARCHIVE)]
            if "-lquadmath" in (folder / "cylinder.pc").read_text():
                ext.extra_link_args.append("-lquadmath")
            self.force = True
            super().build_extension(ext)


class SourceDistribution(sdist):
    def make_release_tree(self, base_dir: str, files: list[str]) -> None:
        super().make_release_tree(base_dir, files)
        with build_folder() as folder:
            make(folder, "distdir", f"distdir={Path(base_dir, BUNDLE).resolve()}")


core = Extension(
    "cylinder._core",
    sources=sorted(f"core/{file.name}" for file in HERE.glob("core/*.c")),
    include_dirs=[numpy.get_include()],
    libraries=["m"],
    extra_compile_args=["-std=gnu11", "-ffp-contract=off", "-fvisibility=hidden"],
    extra_link_args=["-pthread", *LINKER_OPTIONS],
)

setup(
    version=read_version(),
    license="MIT",
    # What is compiled with NumPy 2 runs with NumPy 1, but not the reverse.
    install_requires=["numpy>=1.24,<2" if numpy.__version__.startswith("1.") else "numpy>=1.24"],
    ext_modules=[core],
    cmdclass={"build_ext": BuildExtension, "sdist": SourceDistribution},
)
