"""XLIFF 1.2 and 2, and the dialect of Trados."""
