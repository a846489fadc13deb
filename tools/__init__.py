"""Scripts that derive the statistics in lexicons/ from public data."""
