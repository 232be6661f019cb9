"""Chooses the library for gas properties when the package is built, since a marker cannot see the C library."""

import os
import platform
from typing import Any

from hatchling.metadata.plugin.interface import MetadataHookInterface

# Where pyaga8 has wheels. The second marker is the opposite of the first, as markers have no `not`.
QUICK = (
    "python_version < '3.15' and ((sys_platform == 'linux' and platform_machine == 'x86_64')"
    " or platform_machine == 'AMD64' or (sys_platform == 'darwin' and platform_machine == 'arm64'))"
)
ELSEWHERE = (
    "python_version >= '3.15' or ((sys_platform != 'linux' or platform_machine != 'x86_64')"
    " and platform_machine != 'AMD64' and (sys_platform != 'darwin' or platform_machine != 'arm64'))"
)
LEAST_GLIBC = (2, 34)


def _has_old_glibc() -> bool:
    """With musl neither library has a wheel, and pyaga8 is the smaller one to compile."""
    name, version = platform.libc_ver()
    return name == "glibc" and tuple(int(part) for part in version.split(".")[:2]) < LEAST_GLIBC


class GasLibraryHook(MetadataHookInterface):
    def update(self, metadata: dict[str, Any]) -> None:
        quick, portable = self.config["quick-gas-library"], self.config["portable-gas-library"]
        if os.environ.get("CONFIGURATOR_PORTABLE") == "1" or _has_old_glibc():
            gas = [portable]
        else:
            gas = [f"{quick}; {QUICK}", f"{portable}; {ELSEWHERE}"]
        metadata["dependencies"] = [*self.config["dependencies"], *gas]
