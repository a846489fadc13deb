"""Structural transfer: rules that change, add, drop and move words."""
