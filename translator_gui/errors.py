"""The root of the package's exceptions."""


class TilmachError(Exception):
    """A fault in the input, the call or the lexicons. Its message is written for the person who can mend it."""
