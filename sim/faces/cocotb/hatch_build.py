"""Builds the C library for the wheel, with the project's makefiles and outside its tree."""

import subprocess
import sysconfig
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

LIBRARY = "build/libvfdface.so"
NEEDS = "make, a C compiler, libpng and utf8proc (Debian: make gcc libpng-dev libutf8proc-dev)"


class LibraryHook(BuildHookInterface):  # type: ignore[type-arg, unused-ignore]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":
            raise RuntimeError("cocotbext-vfd holds a compiled library: install it without -e")
        self.scratch = tempfile.TemporaryDirectory()
        folder = Path(self.scratch.name)
        for entry in Path(self.root).resolve().parents[2].iterdir():
            if entry.name != "build":
                (folder / entry.name).symlink_to(entry)
        try:
            # pip must not call apt, nor fail on a newer compiler's warnings.
            subprocess.run(["make", LIBRARY, "NO_APT=1", "WARNINGS="], cwd=folder, check=True)
        except (OSError, subprocess.CalledProcessError) as error:
            raise RuntimeError(f"building cocotbext-vfd needs {NEEDS}") from error
        build_data["force_include"][str(folder / LIBRARY)] = "cocotbext/vfd/libvfdface.so"
        build_data["pure_python"] = False
        platform = sysconfig.get_platform().replace("-", "_").replace(".", "_")
        build_data["tag"] = f"py3-none-{platform}"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self.scratch.cleanup()
