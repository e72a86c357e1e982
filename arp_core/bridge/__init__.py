"""The page's way in: requests and replies as JSON. It is not a public interface.

A request starts a job or asks for its next slice, and gets exactly one reply. The page asks
for each slice in turn, so reports cannot pile up, and to stop it simply stops asking.

    protocol.py     the envelope of a request and of its reply
    session.py      what outlives a job: the loaded fleets, and the latest search
    operations.py   the list of what the page can ask for; a job is one run of an operation
    reading.py, solving.py, explaining.py, research.py, saving.py      the operations
    shapes.py, doubts.py        values that several operations send

The bridge holds no mathematics and no parsing. It may import any part of the core but `cli`,
and no part of the core imports it.
"""

import gc
import json
from time import perf_counter
from typing import Protocol

from ..base.slices import SLICE_SECONDS
from ..errors import AmbiguousNumberError, CellError, FleetError, TableError
from .operations import HEAVY, OPERATIONS
from .protocol import Fault, Reply, Request
from .session import Replies, Session, UnknownFleetError


class JavaScriptBytes(Protocol):
    def to_bytes(self) -> bytes: ...


class Bridge:
    def __init__(self) -> None:
        self._session = Session()
        self._jobs: dict[int, Replies[object]] = {}
        # The heavy jobs share one part of the memory budget, so only the first in line runs.
        self._heavy: list[int] = []

    def handle(self, request_json: str, content: JavaScriptBytes | None = None) -> str:
        """Answer a `Request` with a `Reply`. A file's `content` travels beside the JSON."""
        request: Request = json.loads(request_json)
        number = request["job"]
        try:
            if "operation" in request:
                self._start(request, content)
            reply: Reply = {"state": "done"} if request.get("close") else self._slice(number)
            text = json.dumps(reply, allow_nan=False)
        except Exception as error:  # One job's failure must not end Python for the others.
            reply = {"state": "failed", "fault": _fault_of(error)}
            text = json.dumps(reply)
        if reply["state"] in ("done", "failed"):
            self._end(number)
        return text

    def _end(self, number: int) -> None:
        if number in self._heavy:
            self._heavy.remove(number)
        if number in self._jobs:
            self._jobs.pop(number).close()

    def _start(self, request: Request, content: JavaScriptBytes | None) -> None:
        operation = OPERATIONS[request["operation"]]
        arguments = request["arguments"]
        if content is not None:
            arguments["content"] = content.to_bytes()
        self._jobs[request["job"]] = operation(self._session, **arguments)
        if operation in HEAVY:
            self._heavy.append(request["job"])

    def _slice(self, number: int) -> Reply:
        if number in self._heavy[1:]:
            return {"state": "waiting"}
        pause_at = perf_counter() + SLICE_SECONDS
        for value in self._jobs[number]:
            if value is not None:
                return {"state": "running", "value": value}
            if perf_counter() >= pause_at:
                return {"state": "running"}
        return {"state": "done"}


def start() -> Bridge:
    """Take over the worker's interpreter. Jobs free their own memory, with no long sweeps."""
    gc.disable()
    return Bridge()


def _fault_of(error: Exception) -> Fault:
    if isinstance(error, UnknownFleetError):
        return {"kind": "unknown fleet", "message": "the solver no longer holds this fleet"}
    if isinstance(error.__cause__ or error, ModuleNotFoundError):
        return {"kind": "needs extras", "message": str(error)}
    if isinstance(error, CellError):
        return {"kind": "input", "message": str(error), "cell": (error.row, error.column)}
    if isinstance(error, AmbiguousNumberError):
        return {"kind": "decimal mark", "message": error.cause}
    if isinstance(error, TableError):
        return {"kind": "table", "message": error.cause}
    if isinstance(error, FleetError):
        return {"kind": "input", "message": str(error)}
    if isinstance(error, MemoryError):
        return {
            "kind": "failure",
            "message": str(error) or "the browser has no more memory to give",
        }
    return {
        "kind": "failure",
        "message": f"a fault in the solver ({type(error).__name__}: {error})",
    }
