"""Ranks each token's readings by its context."""
