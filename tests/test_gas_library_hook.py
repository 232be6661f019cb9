"""Each platform is given one gas library, and pyaga8 only where it has a wheel."""

import platform
import shutil

import pytest
from hatchling.metadata.core import ProjectMetadata
from hatchling.metadata.spec import construct_metadata_file_2_1
from hatchling.plugin.manager import PluginManager
from packaging.requirements import Requirement
from support import ROOT


def gas_libraries(system="linux", machine="x86_64", python="3.11", kernel="6.8.0-51-generic", root=ROOT):
    target = {"sys_platform": system, "platform_machine": machine, "python_version": python, "platform_release": kernel}
    needed = map(Requirement, ProjectMetadata(str(root), PluginManager()).core.dependencies)
    names = {each.name.lower() for each in needed if not each.marker or each.marker.evaluate(target)}
    assert "typst" in names
    return names & {"pyaga8", "coolprop"}


@pytest.fixture(autouse=True)
def usual_builder(monkeypatch):
    monkeypatch.delenv("CONFIGURATOR_PORTABLE", raising=False)


@pytest.mark.parametrize(
    ("system", "machine", "library"),
    [
        ("linux", "x86_64", "pyaga8"),
        ("linux", "aarch64", "coolprop"),
        ("win32", "AMD64", "pyaga8"),
        ("win32", "ARM64", "coolprop"),
        ("darwin", "arm64", "pyaga8"),
        ("darwin", "x86_64", "coolprop"),
    ],
)
def test_by_platform_and_python(system, machine, library):
    assert gas_libraries(system, machine, "3.14") == {library}
    assert gas_libraries(system, machine, "3.15") == {"coolprop"}


def test_rhel_8_is_known_by_its_kernel():
    assert gas_libraries(kernel="4.18.0-553.el8_10.x86_64") == {"coolprop"}
    assert gas_libraries(kernel="5.14.0-503.el9_5.x86_64") == {"pyaga8"}


def test_the_machine_that_builds_makes_no_difference(monkeypatch):
    monkeypatch.setattr(platform, "libc_ver", lambda: ("glibc", "2.28"))
    assert gas_libraries() == {"pyaga8"}


def test_a_wheel_can_be_built_for_an_older_system(monkeypatch):
    monkeypatch.setenv("CONFIGURATOR_PORTABLE", "1")
    assert gas_libraries() == {"coolprop"}


def test_and_so_from_an_sdist(monkeypatch, tmp_path):
    for name in ("pyproject.toml", "gas_library_hook.py", "README.md"):
        shutil.copy(ROOT / name, tmp_path)
    metadata = construct_metadata_file_2_1(ProjectMetadata(str(ROOT), PluginManager()))
    (tmp_path / "PKG-INFO").write_text(metadata, encoding="utf-8")
    assert gas_libraries(root=tmp_path) == {"pyaga8"}
    monkeypatch.setenv("CONFIGURATOR_PORTABLE", "1")
    assert gas_libraries(root=tmp_path) == {"coolprop"}
