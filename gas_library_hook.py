"""With CONFIGURATOR_PORTABLE=1, the package depends on CoolProp in place of pyaga8.

The markers in pyproject.toml choose between the two. They cannot see an old C library, for which pyaga8 has no wheel,
and an extra cannot take a dependency away. Nothing here looks at the machine that builds.
"""

import os
from typing import Any

from hatchling.metadata.plugin.interface import MetadataHookInterface


class GasLibraryHook(MetadataHookInterface):
    def update(self, metadata: dict[str, Any]) -> None:
        is_portable = os.environ.get("CONFIGURATOR_PORTABLE") == "1"
        gas_library = self.config["portable-gas-library" if is_portable else "gas-library"]
        metadata["dependencies"] = [*self.config["dependencies"], *gas_library]
