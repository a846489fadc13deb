"""Ranks each token's readings by its context. `scorer` says how to add a kind of evidence, and `ranker` lists them."""
