"""Small pieces that all parts of the window share."""
