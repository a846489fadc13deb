"""From tokens to their readings: dictionaries, and the words that they give."""
