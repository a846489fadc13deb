"""The package's exceptions."""


class TilmachError(Exception):
    """A fault in the input, the call or the lexicons. Its message is written for the person who can mend it."""


class AmbiguousEncoding(TilmachError):
    def __init__(self, name: str, previews: dict[str, str]) -> None:
        super().__init__(f"{name} is not UTF-8, and its words do not show which encoding it has")
        self.previews = previews
        """A few lines as each encoding reads them."""


class PersonalDataLocked(TilmachError):
    """Another program is using the personal data. The same call may succeed later."""


class NoText(TilmachError):
    """A sound file, with nothing in it to translate."""
