"""The scripts that a language may be written in."""

LATIN, CYRILLIC = "latin", "cyrillic"
