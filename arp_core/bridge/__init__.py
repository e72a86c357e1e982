"""The page's way in: requests and replies as JSON. It is not a public interface.

A request starts a job or asks for its next slice, and gets exactly one reply. The page asks
for each slice in turn, so reports cannot pile up, and to stop it simply stops asking.
"""

import gc
import json
from time import perf_counter
from typing import Any

from ..errors import AmbiguousNumberError, CellError, FleetError
from ..slices import SLICE_SECONDS
from .session import Job, Session

_OPERATIONS = ("load", "paste", "solve", "plan", "best", "growth", "trials", "judge", "save")


class Bridge:
    def __init__(self) -> None:
        self._session = Session()
        self._jobs: dict[int, Job] = {}

    def handle(self, request_json: str, content: Any = None) -> str:
        """Answer {job, operation?, arguments?, close?} with {value?, done?} or {error}.

        `content` is a file, as a JavaScript byte array.
        """
        request = json.loads(request_json)
        number, operation = request["job"], request.get("operation")
        reply: dict[str, Any] = {"done": True}
        if operation in _OPERATIONS:
            extra = {} if content is None else {"content": content.to_bytes()}
            self._jobs[number] = getattr(self._session, operation)(**request["arguments"], **extra)
        if number in self._jobs and not request.get("close"):
            reply = _slice(self._jobs[number])
        if reply.get("done") and (job := self._jobs.pop(number, None)):
            job.close()
        return json.dumps(reply)


def start() -> Bridge:
    """Take over the worker's interpreter. Jobs free their own memory, with no long sweeps."""
    gc.disable()
    return Bridge()


def _slice(job: Job) -> dict[str, Any]:
    pause_at = perf_counter() + SLICE_SECONDS
    try:
        while (value := next(job)) is None and perf_counter() < pause_at:
            pass
    except StopIteration:
        return {"done": True}
    except (FleetError, MemoryError) as error:
        fault = {
            "message": str(error) or "the browser has no more memory to give",
            "isAmbiguous": isinstance(error, AmbiguousNumberError),
            "cell": [error.row, error.column] if isinstance(error, CellError) else None,
        }
        return {"done": True, "error": fault}
    return {"value": value}
