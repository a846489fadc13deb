"""Adds a folder to the user's PATH, or removes it. NSIS's own strings would cut a long PATH short.

python user_path.py add|remove FOLDER
"""

import sys


def changed(path: str, folder: str, *, is_wanted: bool) -> str:
    """Every other entry stays as it is written."""
    entries = path.split(";") if path else []
    others = [entry for entry in entries if entry.rstrip("\\").lower() != folder.rstrip("\\").lower()]
    if not is_wanted:
        return ";".join(others)
    return path if others != entries else ";".join([*entries, folder])


if sys.platform == "win32" and __name__ == "__main__":
    import winreg

    with winreg.CreateKey(winreg.HKEY_CURRENT_USER, "Environment") as key:
        try:
            old, kind = winreg.QueryValueEx(key, "Path")
        except FileNotFoundError:
            old, kind = "", winreg.REG_EXPAND_SZ
        if new := changed(old, sys.argv[2], is_wanted=sys.argv[1] == "add"):
            winreg.SetValueEx(key, "Path", 0, kind, new)
        elif old:
            winreg.DeleteValue(key, "Path")
