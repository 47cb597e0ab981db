"""Puts the simulator's jars into the package, so that a wheel needs only a JDK."""

import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

JARS = ["mmsweep.jar", "jars/commons-text-*.jar", "jars/commons-lang3-*.jar"]


class Jars(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        here = Path(self.root)
        if (here / "src/mmsweep/jars").is_dir():  # a source distribution has them already
            return
        home = here.parents[1]
        if not (home / "mmsweep").is_file():
            raise RuntimeError(f"{here} is built from the mmsweep checkout around it; install it from there")
        # The launcher builds what has changed, and says so if Java or Maven is missing.
        subprocess.run(["bash", home / "mmsweep", "--version"], check=True)
        folder = "mmsweep/jars" if self.target_name == "wheel" else "src/mmsweep/jars"
        built = home / ("job/target" if (home / "pom.xml").is_file() else "lib")
        for pattern in JARS if version != "editable" else []:
            for jar in built.glob(pattern):
                build_data["force_include"][str(jar)] = f"{folder}/{jar.name}"
