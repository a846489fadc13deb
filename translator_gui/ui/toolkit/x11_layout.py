"""Asks the X server what the keyboard layout can type, which Qt does not tell. It uses libraries that Qt has loaded."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from ctypes import CDLL, POINTER, byref, c_uint32, c_void_p
from typing import Any

from PySide6.QtGui import QGuiApplication

_KEY_CODES = range(8, 256)
_PLAIN_AND_SHIFTED = (0, 1)
_GROUP_SHIFT, _GROUP_MASK = 13, 0b11
_NO_FILES = 1  # XKB_CONTEXT_NO_DEFAULT_INCLUDES


def layout_has(character: str, state: int) -> bool:
    """Whether a key gives this ASCII character without AltGr. False where there is no X server to ask.

    `state` is a key event's native modifiers, which tell the active one of several layouts.
    """
    application: Any = QGuiApplication.instance()
    if application.platformName() != "xcb":
        return False
    xkb, group = CDLL("libxkbcommon.so.0"), state >> _GROUP_SHIFT & _GROUP_MASK
    symbols = POINTER(c_uint32)()
    # Read anew each time, since the layout may change while the window is open.
    with _keymap(xkb, c_void_p(application.nativeInterface().connection())) as keymap:
        for code in _KEY_CODES if keymap else ():
            for level in _PLAIN_AND_SHIFTED:
                count = xkb.xkb_keymap_key_get_syms_by_level(keymap, code, group, level, byref(symbols))
                if count and symbols[0] == ord(character):  # In ASCII, a character's key symbol is its code.
                    return True
    return False


@contextmanager
def _keymap(xkb: CDLL, connection: c_void_p) -> Iterator[c_void_p]:
    """Null if the server gives none."""
    x11 = CDLL("libxkbcommon-x11.so.0")
    xkb.xkb_context_new.restype = x11.xkb_x11_keymap_new_from_device.restype = c_void_p
    with ExitStack() as stack:
        context = c_void_p(xkb.xkb_context_new(_NO_FILES))
        stack.callback(xkb.xkb_context_unref, context)
        device = x11.xkb_x11_get_core_keyboard_device_id(connection)
        keymap = c_void_p(x11.xkb_x11_keymap_new_from_device(context, connection, device, 0))
        stack.callback(xkb.xkb_keymap_unref, keymap)
        yield keymap
