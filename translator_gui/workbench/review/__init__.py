"""Checks a translation against its source."""
