"""How many cores this process may use."""

import os
import sys
from contextlib import suppress
from math import ceil
from pathlib import Path

# A container sees all of its host's cores, and is told here how much of their time it gets.
_QUOTA_FILES = (("cpu.max",), ("cpu/cpu.cfs_quota_us", "cpu/cpu.cfs_period_us"))


def usable_cores(control_groups: Path = Path("/sys/fs/cgroup")) -> int:
    cores = len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1
    for names in _QUOTA_FILES:
        with suppress(OSError, ValueError):
            quota, period = map(int, " ".join((control_groups / name).read_text("ascii") for name in names).split())
            if quota > 0 and period > 0:
                return min(cores, ceil(quota / period))
    return cores
