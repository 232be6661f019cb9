"""A family's `protection`, written out as the figures that the shipped rules count."""

from configurator.errors import CatalogError
from configurator.knowledge.loading.files import checked, inner, merged, placed, suggestion
from configurator.knowledge.schemas.family import ProtectionSpec
from configurator.yamlfile import YamlMap


def with_protection(tree: YamlMap) -> YamlMap:
    for name, family in inner(tree, "families").items():
        written = inner(family, "protection")
        if not written:
            continue
        spec = checked(ProtectionSpec, written)
        options = inner(family, "options")
        if spec.device not in options:
            raise CatalogError(
                f"{written.place}: {spec.device} is no option of {name}{suggestion(spec.device, options)}"
            )
        is_there = f"{spec.device}.fitted and ({spec.when})"
        is_enough = "upstream_mop <= protected_inlet"
        if spec.builds_up_to:
            is_enough += f" and ({spec.builds_up_to}) <= opso_limit"
        formulas = {
            "protected_inlet": f"or_else({spec.up_to}, 0 barg)",
            "own_device_fitted": is_there,
            "own_safety_devices": f"1 if or_else({is_there} and {is_enough}, False) else 0",
        }
        figures = {figure: {"formula": formula, "source": written["source"]} for figure, formula in formulas.items()}
        protected = merged(family, placed({"figures": figures}, written.place))
        protected.place = family.place
        tree["families"][name] = protected
    return tree
