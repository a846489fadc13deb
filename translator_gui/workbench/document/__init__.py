"""The text being translated: its segments, its history and its file."""
