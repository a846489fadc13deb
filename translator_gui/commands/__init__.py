"""What each command of `tilmach` does."""
