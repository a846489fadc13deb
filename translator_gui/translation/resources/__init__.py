"""The compiled lexicons: which languages and pairs there are, and each pair's data."""
