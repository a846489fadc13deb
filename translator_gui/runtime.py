"""Settings of the interpreter that suit Tilmach's own programs. The library never changes them itself."""

import atexit
import gc
import sys

# The lexicons and the caches are many small objects with no cycles, which the collector would scan again and again.
# A command seldom meets its limit. The window has cycles: it scans new objects a few at a time, and old ones seldom.
_THRESHOLDS_OF_COMMANDS, _THRESHOLDS_OF_WINDOW = (1_000_000, 50, 100), (1_000, 0, 1_000)
_SELDOM = 500_000
_SWITCH_INTERVAL_SECONDS = 0.0005


def is_collector_eager() -> bool:
    """As it is in a program that uses the API. Work on many lines at once would then set it off far more often."""
    young, _, old = gc.get_threshold()
    return gc.isenabled() and young > 0 and young * old < _SELDOM


def tune_for_throughput() -> None:
    gc.set_threshold(*_THRESHOLDS_OF_COMMANDS)
    sys.setswitchinterval(_SWITCH_INTERVAL_SECONDS)  # A worker stands idle until the thread that feeds it has its turn.
    # Python would scan and free all those objects on its way out, which can take a second.
    atexit.register(gc.freeze)


def tune_for_interaction() -> None:
    """The interface thread gets its turn soon, however busy the translating thread is."""
    gc.set_threshold(*_THRESHOLDS_OF_WINDOW)
    sys.setswitchinterval(_SWITCH_INTERVAL_SECONDS)
