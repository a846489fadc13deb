import pickle

from hypothesis import given
from hypothesis import strategies as st

from translator_gui.morphology.packed import Packing
from translator_gui.morphology.prefix_table import PrefixTable

WORDS = st.text("aşb ", min_size=1, max_size=5)


def apart(item):
    return None, (item,)


def together(_common, own):
    return own[0]


def table_of(packed, added):
    table = PrefixTable(Packing(apart, together))
    for key in packed:
        table[key] = [key.upper()]
    table = pickle.loads(pickle.dumps(table))
    for key in added:
        table[key] = [key.upper()]
    return table


@given(st.sets(WORDS), st.sets(WORDS), WORDS)
def test_packed_and_added_keys_are_found_as_a_plain_search_finds_them(packed, added, word):
    table, keys = table_of(packed, added), packed | added
    lengths = [length for length in range(len(word), 0, -1) if word[:length] in keys]
    assert table.beginnings(word) == tuple((length, [word[:length].upper()]) for length in lengths)
    following = sorted({key[len(word)] for key in keys if key.startswith(word) and key != word})
    assert table.branches(word) == (word in keys, "".join(following))


def test_a_word_added_to_a_copy_is_not_in_the_original():
    table = table_of(["ev"], [])
    other = table.copy()
    other["evren"] = ["EVREN"]
    assert (other.longest_beginning("evrende"), table.longest_beginning("evrende")) == (5, 2)
