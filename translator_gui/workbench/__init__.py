"""The text being translated and edited, apart from any window."""
