"""The window, its menus and its looks."""
