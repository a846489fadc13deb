"""Checks spelling and suggests corrections, for any language that the engine can analyse."""
