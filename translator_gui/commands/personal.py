"""The commands that fill, search and manage the person's profiles."""

import sys
from argparse import Namespace
from pathlib import Path

from ..errors import TilmachError
from ..workbench.learned_item import ItemKind
from ..workbench.memory import glossary_files, memory_files, past_translations
from ..workbench.memory.concordance import search_memory
from ..workbench.memory.inventory import Inventory
from ..workbench.memory.profiles import Profiles
from .progress import progress_bar

WORDS_SHOWN, STEPS = 20, 100_000


def words(options: Namespace) -> None:
    pair, store = (options.source, options.target), Profiles().store(options.profile)
    if options.action == "export":
        _say(f"Words exported: {glossary_files.export_words(options.file, pair, store)}")
        return
    report = glossary_files.import_words(options.file, pair, store, options.encoding)
    for fault in report.faults:
        _say(f"{options.file}, {fault}; it was left out")
    for place, term, translation, earlier in report.conflicts:
        _say(f"{options.file}, {place}: conflict: {term} was {earlier} until now; {translation} comes first")
    _say(f"Words imported: {report.imported}")


def memory(options: Namespace) -> None:
    profiles = Profiles()
    store = profiles.store(options.profile)
    if options.action == "search":
        stores = [store, *map(profiles.store, profiles.sources(options.profile))]
        for hit in search_memory(" ".join(options.file), stores):
            print(hit.unit.sentence, hit.unit.translation, sep="\t")
    elif len(options.file) > 1:
        raise TilmachError(f"memory {options.action} takes one file")
    elif options.action == "import":
        _say(f"Sentences imported: {memory_files.import_memory(Path(*options.file), store, options.encoding)}")
    else:
        _say(f"Sentences exported: {memory_files.export_memory(Path(*options.file), store)}")


def learn(options: Namespace) -> None:
    paths, store = [options.file, *filter(None, [options.translation])], Profiles().store(options.profile)
    with progress_bar(lambda: STEPS) as advance:
        pair, tell = (options.source, options.target), lambda done: advance(done * STEPS)
        report = past_translations.learn(paths, pair, store, options.encoding, tell, options.jobs)
    _say(f"Pairs learned: {report.pairs}\nSkipped, as no translations of each other: {report.skipped}")
    _say(f"Words with a new first translation: {len(report.words)}")
    for word, translation, uses in report.words[:WORDS_SHOWN]:
        _say(f"  {word} → {translation} ({uses})")


def profile(options: Namespace) -> None:
    profiles, action = Profiles(), options.action
    if action == "list":
        for name in profiles.names()[1:]:
            print(name)
    elif action == "sources":
        profiles.set_sources(options.name, options.others)
    elif action == "imports":
        for item in _inventory(options).items(kinds=[ItemKind.IMPORT]):
            print(item.key[0], item.day, int(item.uses), item.source, sep="\t")
    elif action == "take-back":
        inventory = _inventory(options)
        if not (items := [one for one in inventory.items(kinds=[ItemKind.IMPORT]) if one.key == (options.number,)]):
            raise TilmachError(f"this profile has no import {options.number}; `tilmach profile imports` lists them")
        inventory.delete(items)
    elif action == "delete":
        profiles.delete(options.name)
    elif action == "export":
        profiles.export(options.name, options.file)
    elif action == "import":
        profiles.take_in(options.file, options.name)
    else:
        (profiles.rename if action == "rename" else profiles.copy)(options.name, options.new_name)


def _inventory(options: Namespace) -> Inventory:
    return Inventory(Profiles().store(options.name), ("", ""))


def _say(text: str) -> None:
    print(text, file=sys.stderr)
