"""Each platform is given one gas library, and pyaga8 only where it has a wheel."""

import platform

import pytest
from hatchling.metadata.core import ProjectMetadata
from hatchling.plugin.manager import PluginManager
from packaging.requirements import Requirement
from support import ROOT


def gas_libraries(system="linux", machine="x86_64", python="3.11"):
    target = {"sys_platform": system, "platform_machine": machine, "python_version": python}
    needed = map(Requirement, ProjectMetadata(str(ROOT), PluginManager()).core.dependencies)
    names = {each.name.lower() for each in needed if not each.marker or each.marker.evaluate(target)}
    assert "typst" in names
    return names & {"pyaga8", "coolprop"}


@pytest.fixture(autouse=True)
def usual_builder(monkeypatch):
    monkeypatch.delenv("CONFIGURATOR_PORTABLE", raising=False)
    monkeypatch.setattr(platform, "libc_ver", lambda: ("glibc", "2.36"))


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


@pytest.mark.parametrize(
    ("libc", "library"),
    [
        (("glibc", "2.9"), "coolprop"),
        (("glibc", "2.33"), "coolprop"),
        (("glibc", "2.34"), "pyaga8"),
        (("", ""), "pyaga8"),
    ],
)
def test_by_c_library(monkeypatch, libc, library):
    monkeypatch.setattr(platform, "libc_ver", lambda: libc)
    assert gas_libraries() == {library}


def test_a_wheel_can_be_built_for_an_older_system(monkeypatch):
    monkeypatch.setenv("CONFIGURATOR_PORTABLE", "1")
    assert gas_libraries() == {"coolprop"}
