"""Imports a user's file as Python would, and tells what it has imported."""

from __future__ import annotations

import importlib.metadata
import importlib.util
import os
import platform
import sys
from collections.abc import Sequence
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from pathlib import Path
from types import ModuleType
from typing import Any

import mmsweep
from mmsweep._imports import is_installed, source_of


class Finder:
    """Lets the scheduler's modules win over installed ones. Its own file may still be called random.py."""

    def __init__(self, main: Path) -> None:
        self._main = main

    def find_spec(self, name: str, path: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        if path is not None:
            return None
        spec = PathFinder.find_spec(name, [str(self._main.parent)])
        if spec and spec.origin and (spec.origin != str(self._main) or PathFinder.find_spec(name) == spec):
            return spec
        return _registering(PathFinder.find_spec(name)) if name == "gymnasium" else None


def _registering(spec: ModuleSpec | None) -> ModuleSpec | None:
    """Few schedulers need Gymnasium, so our environments are registered only once one imports it."""
    if spec is not None and spec.loader is not None:
        run = spec.loader.exec_module

        def run_and_register(module: ModuleType) -> None:
            run(module)
            mmsweep._register()

        spec.loader.exec_module = run_and_register  # type: ignore[method-assign]
    return spec


def load(path: str) -> ModuleType:
    sys.path.append(os.path.dirname(path))
    sys.meta_path.insert(sys.meta_path.index(PathFinder), Finder(Path(path)))
    loader = SourceFileLoader("mmsweep_scheduler", path)
    module = importlib.util.module_from_spec(ModuleSpec(loader.name, loader, origin=path))
    module.__file__ = path
    sys.modules[loader.name] = module
    loader.exec_module(module)
    return module


class Imported:
    """The versions of installed packages, and the user's modules that came from outside the bundle."""

    def __init__(self, bundle: str) -> None:
        self._ours = (bundle + os.sep, os.path.dirname(__file__) + os.sep)
        self._seen: set[str] = set()

    def news(self) -> dict[str, Any] | None:
        if len(sys.modules) == len(self._seen):
            return None
        now = dict(sys.modules)
        versions, modules = {"Python": platform.python_version()}, {}
        for name in now.keys() - self._seen:
            space = getattr(now[name], "__dict__", {})
            file = space.get("__file__")
            if not isinstance(file, str) or file.startswith(self._ours) or not os.path.isfile(file):
                continue
            if not is_installed(Path(file)):
                modules[name] = source_of(Path(file))
            elif "." not in name and name not in sys.stdlib_module_names and not name.startswith("_"):
                try:
                    versions[name] = importlib.metadata.version(name)
                except importlib.metadata.PackageNotFoundError:
                    versions[name] = str(space.get("__version__", "unknown"))
        self._seen = set(now)
        return {"versions": versions, "modules": modules, "warnings": {}}
