"""The commands that move the person's dictionary and memory in and out."""

import sys
from argparse import Namespace

from ..workbench import exchange
from ..workbench.memory.store import Store


def words(options: Namespace) -> None:
    pair = (options.source, options.target)
    if options.action == "import":
        count = exchange.import_words(options.file, pair, Store(), options.encoding)
    else:
        count = exchange.export_words(options.file, pair, Store())
    print(f"Words {options.action}ed: {count}", file=sys.stderr)


def memory(options: Namespace) -> None:
    if options.action == "import":
        count = exchange.import_memory(options.file, Store(), options.encoding)
    else:
        count = exchange.export_memory(options.file, Store())
    print(f"Sentences {options.action}ed: {count}", file=sys.stderr)
