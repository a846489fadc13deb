"""Patterns over words, which selection rules and transfer rules share."""
