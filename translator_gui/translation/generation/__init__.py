"""From transferred words to target text, and its links to the source."""
