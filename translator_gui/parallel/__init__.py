"""Shares work among the machine's cores. It knows nothing of translation."""
