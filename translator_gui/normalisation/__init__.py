"""What the words of a text are, before they are ranked: their spellings, names, and passages in other languages."""
