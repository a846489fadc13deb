"""Inline codes: how the markup inside a paragraph is set aside for reading, and follows its words on writing."""
