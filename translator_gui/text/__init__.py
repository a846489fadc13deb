"""Letters, tokens and sentences."""
