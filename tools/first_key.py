"""Opens Tilmach's window, or with `empty` a bare Qt one, and prints a line once it has been drawn and has had a key.

It imports nothing else, so that `tools.benchmark` can time it from the start of the process.
"""

import os
import sys


def main() -> None:
    if sys.argv[1:] == ["empty"]:
        from PySide6.QtWidgets import QApplication, QMainWindow

        application, window = QApplication([]), QMainWindow()
        window.show()
    else:
        import translator_gui.cli  # noqa: F401 (the command opens the window by way of it)
        from translator_gui.ui.launch import open_window

        application, window = open_window(None)

    from PySide6.QtCore import QEvent, Qt
    from PySide6.QtGui import QKeyEvent

    while not window.windowHandle().isExposed():
        application.processEvents()
    key = QKeyEvent(QEvent.Type.KeyPress, Qt.Key.Key_A, Qt.KeyboardModifier.NoModifier, "a")
    application.sendEvent(window.focusWidget() or window, key)
    application.processEvents()
    print("typed" if key.isAccepted() else "shown", flush=True)
    os._exit(0)


if __name__ == "__main__":
    main()
