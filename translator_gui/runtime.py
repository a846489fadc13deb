"""Settings of the interpreter that suit Tilmach's own programs. The library never changes them itself."""

import gc
import sys

# The lexicons and the caches are many small objects with no cycles, which the collector would scan again and again.
_COLLECTOR_THRESHOLDS = (1_000_000, 50, 100)
_SWITCH_INTERVAL_SECONDS = 0.0005


def tune_for_throughput() -> None:
    gc.set_threshold(*_COLLECTOR_THRESHOLDS)


def tune_for_interaction() -> None:
    """The interface thread gets its turn soon, however busy the translating thread is."""
    tune_for_throughput()
    sys.setswitchinterval(_SWITCH_INTERVAL_SECONDS)
