"""Writing files so that a failure on the way loses nothing."""
