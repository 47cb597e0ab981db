"""An archive of Java's classes in the user's cache, which halves the time that a comparison takes to start."""

from __future__ import annotations

import contextlib
import hashlib
import os
import subprocess
import tempfile
import zlib
from collections.abc import Iterator
from pathlib import Path

from mmsweep import _simulator


@contextlib.contextmanager
def class_archive() -> Iterator[list[str]]:
    """Gives the options that use the archive or make it. The block is to wait for the process's own end."""
    with contextlib.ExitStack() as stack:
        options, draft = [], None
        with contextlib.suppress(OSError, RuntimeError):  # no home, or none to write to
            folder, version = _place()
            if sound := [file for file in folder.glob(f"{version}-*") if file.name == _name(version, file)]:
                options = [f"-XX:SharedArchiveFile={sound[0]}"]
            elif _can_archive():
                folder.mkdir(parents=True, exist_ok=True)
                scratch = tempfile.TemporaryDirectory(dir=folder, ignore_cleanup_errors=True)
                draft = Path(stack.enter_context(scratch), "draft")
                options = [f"-XX:ArchiveClassesAtExit={draft}"]
        yield options
        if draft is not None:
            with contextlib.suppress(OSError):
                for outdated in folder.glob("*.jsa"):
                    outdated.unlink()
                draft.replace(folder / _name(version, draft))


def _name(version: str, archive: Path) -> str:
    """It has the checksum, as Java crashes on an archive that is cut short."""
    return f"{version}-{zlib.crc32(archive.read_bytes()):08x}.jsa"


def _place() -> tuple[Path, str]:
    """A folder for each installation, and in it a name for the JDK, its options and the build."""
    command, class_path = _simulator.java(), _simulator.class_path()
    first = Path(class_path.split(os.pathsep)[0])
    build = first.with_name("mmsweep.jar") if first.name == "*" else first
    version = command, os.stat(command[0]).st_mtime_ns, build.stat().st_mtime_ns
    cache = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache")
    return cache / "mmsweep" / _digest(class_path), _digest(version)


def _digest(value: object) -> str:
    return hashlib.sha256(ascii(value).encode()).hexdigest()[:16]


def _can_archive() -> bool:
    """Ours builds on the JDK's own, without which Java would refuse to start."""
    probe = subprocess.run([*_simulator.java(), "-Xshare:on", "-version"], capture_output=True, check=False)
    return probe.returncode == 0
