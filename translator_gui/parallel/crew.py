"""Does tasks on several cores: in this process, and in as many workers as the work pays for.

A task is a function of a tool, such as a translator. Both can be pickled, and each worker has a copy of the tool. Tasks
wait in one queue, from which a thread for each worker feeds it. Whoever asks for a result does waiting tasks itself
until that result is there, so nobody waits for a worker to start. If a worker dies or fails, its task is done here.
Workers therefore only ever save time: with none at all the results are the same, and so are the errors.
"""

from __future__ import annotations

import pickle
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from enum import Enum, auto
from functools import partial
from typing import IO, TYPE_CHECKING, Any, Generic, Self, TypeVar

from .messages import READY, receive, send

if TYPE_CHECKING:
    from subprocess import Popen

# Of text to translate. This takes a few times as long as a worker needs to start.
LETTERS_FOR_A_WORKER = 60_000
TASKS_AHEAD = 3
"""For each process."""
# Windows delivers no Ctrl+C to a thread that waits for a lock.
_WAKE_SECONDS = 0.1
_Tool = TypeVar("_Tool")
_T = TypeVar("_T")


class Stage(Enum):
    QUEUED = auto()
    TAKEN = auto()
    LEFT = auto()
    """No worker will do it: one has tried, or it was withdrawn."""
    DONE = auto()


class Job(Generic[_T]):
    """A task that was handed in."""

    def __init__(self, task: Callable[[Any], _T]) -> None:
        self.task, self.stage = task, Stage.QUEUED
        self.outcome: Callable[[], _T] | None = None


class Crew(Generic[_Tool]):
    """For one thread at a time, but any may close it."""

    def __init__(self, tool: _Tool, jobs: int = 1) -> None:
        """`jobs` is the most processes that work at once, with this one."""
        self.tool, self._jobs = tool, jobs
        self.done_by_workers = 0
        self._letters = 0
        self._workers: list[tuple[Popen[bytes], threading.Thread]] = []
        self._queue: deque[Job[Any]] = deque()
        self._changes: list[bytes] = []
        self._news = threading.Condition()
        self._is_closed = False

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    @property
    def size(self) -> int:
        """How many processes it has, with this one."""
        return 1 + sum(feeder.is_alive() for _, feeder in self._workers)

    @property
    def is_short_of_work(self) -> bool:
        return len(self._queue) < TASKS_AHEAD * (self.size - 1)

    def expect(self, letters: int) -> None:
        """Starts the workers that so much more text pays for. One that died, maybe for want of memory, stays dead."""
        self._letters += letters
        if (wanted := min(self._jobs - 1, self._letters // LETTERS_FOR_A_WORKER)) > len(self._workers):
            from .spawning import spawn_worker  # A short text need not import `subprocess`.

            tool = _pickled(self.tool)
            with self._news:
                while len(self._workers) < wanted and not self._is_closed:
                    try:
                        process = spawn_worker()
                    except OSError:
                        self._jobs = 1
                        return
                    feeder = threading.Thread(target=self._feed, args=(process, tool, len(self._changes)), daemon=True)
                    feeder.start()
                    self._workers.append((process, feeder))

    def change(self, change: Callable[[_Tool], None]) -> None:
        """Changes the tool in every process. No task may be under way."""
        if self._workers:
            self._changes.append(_pickled(change))
        change(self.tool)

    def submit(self, task: Callable[[_Tool], _T]) -> Job[_T]:
        job = Job(task)
        with self._news:
            self._queue.append(job)
            self._news.notify_all()
        return job

    def withdraw(self, job: Job[Any]) -> bool:
        """False if it has been begun."""
        with self._news:
            if job.stage is Stage.QUEUED:
                self._queue.remove(job)
                job.stage = Stage.LEFT
            return job.stage is Stage.LEFT

    def wait(self, job: Job[Any], seconds: float) -> None:
        """While a worker has it, but no longer than this."""
        with self._news:
            self._news.wait_for(lambda: job.stage is not Stage.TAKEN, seconds)

    def result(self, job: Job[_T]) -> _T:
        """Raises what its task raised."""
        while (outcome := job.outcome) is None:
            if self.withdraw(job):
                self._do(job)
            elif job.stage is Stage.TAKEN and (other := self._take()):
                self._do(other)
            else:
                self.wait(job, _WAKE_SECONDS)
        return outcome()

    def map(self, tasks: Iterable[Callable[[_Tool], _T]]) -> Iterator[_T]:
        """The results in order. Only a few tasks are read ahead, and none if there is no worker."""
        jobs: deque[Job[_T]] = deque()
        for task in tasks:
            jobs.append(self.submit(task))
            while jobs and (len(jobs) >= TASKS_AHEAD * self.size or self.size == 1):
                yield self.result(jobs.popleft())
        while jobs:
            yield self.result(jobs.popleft())

    def close(self) -> None:
        """Workers write nothing, so they may be killed at any moment."""
        with self._news:
            self._is_closed = True
            self._news.notify_all()
        for process, _ in self._workers:
            process.kill()
        for process, feeder in self._workers:
            process.wait()
            feeder.join(_WAKE_SECONDS)

    def _take(self) -> Job[Any] | None:
        with self._news:
            if not self._queue:
                return None
            job = self._queue.popleft()
            job.stage = Stage.TAKEN
            return job

    def _do(self, job: Job[Any]) -> None:
        try:
            job.outcome = partial(_same, job.task(self.tool))
        except Exception as error:  # It belongs to whoever asks for this result.
            job.outcome = partial(_raise, error)
        job.stage = Stage.DONE

    def _feed(self, process: Popen[bytes], tool: bytes, changes_made: int) -> None:
        """On a thread of its own, for as long as the worker lives."""
        orders, answers = process.stdin, process.stdout
        assert orders and answers
        with suppress(OSError, EOFError), answers, orders:
            send(orders, tool)
            is_sound = answers.read(len(READY)) == READY
            while is_sound and (job := self._await_job()):
                answer, changes = b"", self._changes[changes_made:]
                try:
                    changes_made += len(changes)
                    if is_sound := all(_ask(orders, answers, change) for change in changes):
                        answer = _ask(orders, answers, _pickled(job.task))
                finally:
                    self._hand_back(job, answer)
        process.kill()
        process.wait()

    def _await_job(self) -> Job[Any] | None:
        with self._news:
            self._news.wait_for(lambda: self._queue or self._is_closed)
            return None if self._is_closed else self._take()

    def _hand_back(self, job: Job[Any], answer: bytes) -> None:
        with self._news:
            job.outcome, job.stage = (partial(pickle.loads, answer), Stage.DONE) if answer else (None, Stage.LEFT)
            self.done_by_workers += bool(answer)
            self._news.notify_all()


def _ask(orders: IO[bytes], answers: IO[bytes], task: bytes) -> bytes:
    """Empty if the task failed."""
    send(orders, task)
    return receive(answers)


def _pickled(value: object) -> bytes:
    return pickle.dumps(value, pickle.HIGHEST_PROTOCOL)


def _same(value: _T) -> _T:
    return value


def _raise(error: Exception) -> None:
    raise error
