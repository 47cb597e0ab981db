"""Runs a user's Python file as a scheduler, for the process that started this one."""

from __future__ import annotations

import importlib.machinery
import importlib.util
import io
import os
import random
import sys
import threading
import time
import traceback
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np

from mmsweep._known import Known
from mmsweep._policy import observe, weights
from mmsweep._wire import Wire

Answer = tuple[bytes, bytes]


class MisconductError(Exception):
    """The scheduler broke a rule, which the message names."""


class Closed(io.TextIOBase):
    """Takes the place of standard output, so that a stray print shows its own line."""

    encoding = "utf-8"

    def write(self, text: str) -> int:
        if not text:
            return 0
        raise MisconductError(f"it printed {text[:100]!r} to standard output; use print(..., file=sys.stderr)")


def _weigh(function: Callable[..., Any], known: Known) -> Answer:
    given = function(known, *known.candidates.T)
    count = len(known.candidates)
    result = np.asarray(given)
    if result.dtype.kind not in "biuf" or result.shape not in ((), (count,)):
        raise MisconductError(
            f"weigh must return one number for each of the {count} candidates, and gave {_named(given)}"
        )
    return b"W", (result if result.shape else np.full(count, result)).astype("<f8").tobytes()


def _move(kind: bytes, function: Callable[..., Any], known: Known) -> Answer:
    given = function(known)
    try:
        moves = np.array(given if isinstance(given, np.ndarray) else list(given))
        whole = moves.astype("<i4")
        if moves.size == 0 or (moves.ndim == 2 and moves.shape[1] == 3 and (whole == moves).all()):
            return kind, whole.tobytes()
    except (TypeError, ValueError, OverflowError):
        if isinstance(given, Iterator):  # the fault is in the user's generator
            raise
    raise MisconductError(f"it must return a list of (tx, rx, datum) in participant numbers, and gave {_named(given)}")


def _act(function: Callable[..., Any], known: Known) -> Answer:
    return b"W", weights(known, function(observe(known))).tobytes()


def _named(value: object) -> str:
    return f"an array of {value.dtype} and shape {value.shape}" if isinstance(value, np.ndarray) else repr(value)[:100]


FORMS: dict[str, Callable[[Callable[..., Any], Known], Answer]] = {
    "weigh": _weigh,
    "schedule": partial(_move, b"M"),
    "offer": partial(_move, b"O"),
    "act": _act,
}


def _load(path: str) -> Callable[[Known], Callable[[Known], Answer]]:
    """Imports the file, and returns what makes its scheduler for one cycle."""
    sys.path.append(os.path.dirname(path))
    loader = importlib.machinery.SourceFileLoader("mmsweep_scheduler", path)
    module = importlib.util.module_from_spec(importlib.machinery.ModuleSpec(loader.name, loader, origin=path))
    module.__file__ = path
    sys.modules[loader.name] = module
    loader.exec_module(module)
    own = [each for each in vars(module).values() if isinstance(each, type) and each.__module__ == loader.name]
    classes = [each for each in dict.fromkeys(own) if not any(each in other.__mro__[1:] for other in own)]
    found: list[tuple[Any, str]] = [(module, form) for form in FORMS if callable(getattr(module, form, None))]
    found = found or [(each, form) for each in classes for form in FORMS if callable(getattr(each, form, None))]
    if len(found) != 1:
        raise MisconductError(
            "the file must hold one function called weigh, schedule, offer or act, or one class with such a method,"
            f" and has {len(found)}"
            + ("" if found else "; a program that speaks JSON lines itself must not end in .py")
        )
    owner, form = found[0]
    if owner is module:
        return lambda known: partial(FORMS[form], partial(getattr(module, form), **known.options))
    return lambda known: partial(FORMS[form], getattr(owner(**known.options), form))


def _serve(path: str, wire: Wire) -> None:
    make = _load(path)
    known = scheduler = None
    while True:
        try:
            kind, body = wire.read()
        except EOFError:
            return
        if kind == b"P":
            known, scheduler = Known(body, wire), None
            random.seed(known.seed)
            np.random.seed(known.seed % 2**32)
        elif known is not None:
            known._advance(body)
            scheduler = scheduler or make(known)
            wire.write(*scheduler(known))


def _explain(error: BaseException) -> str:
    """The cause, and the traceback without our own frames."""
    report = traceback.TracebackException.from_exception(error)
    ours = (os.path.dirname(__file__), "<frozen")
    report.stack[:] = [frame for frame in report.stack if not frame.filename.startswith(ours)]
    if isinstance(error, MisconductError):
        return "\n".join([str(error), "".join(report.stack.format())]).rstrip()
    text = "".join(report.format()).rstrip()
    if isinstance(error, (ModuleNotFoundError, FileNotFoundError)):
        text += "\nA file of your own travels with the scheduler only if scheduler_files names it."
    return f"it raised {type(error).__name__}\n{text}"


def _end_with(parent: int) -> None:
    while os.getppid() == parent:
        time.sleep(1)
    os._exit(1)


def main(path: str) -> None:
    # The wire gets descriptors of its own, which no library and no child process writes to.
    source = os.fdopen(os.dup(0), "rb")
    wire = Wire(source, os.fdopen(os.dup(1), "wb"))
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    sys.stdout = Closed()
    sys.argv = [path]
    threading.Thread(target=_end_with, args=(os.getppid(),), daemon=True).start()
    try:
        _serve(path, wire)
    except BaseException as error:
        wire.write(b"E", _explain(error).encode(errors="replace"))
        source.read()  # or the simulator's next write would fail before it has read this
