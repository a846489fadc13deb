"""Compares a person's translation with the engine's: what it teaches, and how it can be used for a like sentence."""
