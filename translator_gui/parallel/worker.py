"""The program of a worker process. It is sent a tool and then tasks, and answers each with `task(tool)`.

It ends as soon as its input does, even in the middle of a task. The system closes that pipe however the parent dies,
so no worker outlives it.
"""

import os
import pickle
import sys
import threading
from queue import SimpleQueue
from typing import IO

from ..cache_sizes import shrink_for_worker
from ..runtime import tune_for_throughput
from .messages import READY, receive, send


def serve() -> None:
    tune_for_throughput()
    shrink_for_worker()
    orders, answers = _take_over(0, "rb"), _take_over(1, "wb")
    inbox = SimpleQueue[bytes]()
    threading.Thread(target=_listen, args=(orders, inbox), daemon=True).start()
    tool = pickle.loads(inbox.get())
    answers.write(READY)
    answers.flush()
    while True:
        try:
            answer = pickle.dumps(pickle.loads(inbox.get())(tool), pickle.HIGHEST_PROTOCOL)
        except Exception:  # The parent does the task again, and so meets the error itself.
            answer = b""
        send(answers, answer)


def _listen(orders: IO[bytes], inbox: SimpleQueue[bytes]) -> None:
    try:
        while True:
            inbox.put(receive(orders))
    finally:
        os._exit(0)


def _take_over(descriptor: int, mode: str) -> IO[bytes]:
    """A stray print must not reach the pipe. And Windows can hang in loading a library while standard input is read."""
    own, nowhere = os.dup(descriptor), os.open(os.devnull, os.O_RDWR)
    os.dup2(nowhere, descriptor)
    os.close(nowhere)
    if sys.platform == "win32":
        import msvcrt

        msvcrt.setmode(own, os.O_BINARY)
    return os.fdopen(own, mode)
