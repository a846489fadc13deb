import sqlite3
from contextlib import closing

import pytest

from translator_gui.errors import PersonalDataLocked
from translator_gui.workbench.memory.store import Store
from translator_gui.workbench.memory.units import Memory

PAIR = ("tr", "az")


def remembered(store):
    return Memory(store.database, PAIR).translation_of("Ev.")


def test_a_retraction_spares_a_translation_that_another_window_confirmed_since():
    store = Store()
    receipt = store.confirm(PAIR, "Ev.", "Mənzil.", [])
    later = store.confirm(PAIR, "Ev.", "Bina.", [])
    store.retract(receipt)
    assert remembered(store) == "Bina."
    store.retract(later)
    assert remembered(store) == "Mənzil."


@pytest.mark.parametrize("call", [remembered, lambda store: store.confirm(PAIR, "a", "b", [])])
def test_a_lock_is_told_apart_from_damage(call):
    store = Store(lock_wait=0)
    store.confirm(PAIR, "Ev.", "Bina.", [])
    with closing(sqlite3.connect(store.path, isolation_level=None)) as other_program:
        other_program.execute("BEGIN EXCLUSIVE")
        with pytest.raises(PersonalDataLocked):
            call(store)
    assert call(store)
