"""The rule language and the tables beside it: reading them, and saying where they are wrong."""
