"""Letter case, with a language's exceptions to Unicode's pairs."""

from collections.abc import Mapping


class Casing:
    def __init__(self, capitals: Mapping[str, str]) -> None:
        self._to_upper = str.maketrans(dict(capitals))
        # Python lowers U+0130 to two characters, which would shift every offset after it.
        self._to_lower = tuple(({"\u0130": "i"} | {big: small for small, big in capitals.items()}).items())

    def lower(self, text: str) -> str:
        if text.islower():
            return text
        for big, small in self._to_lower:
            text = text.replace(big, small)
        return text.lower()

    def upper(self, text: str) -> str:
        return text.translate(self._to_upper).upper()

    def capitalise(self, text: str) -> str:
        return self.upper(text[:1]) + text[1:]

    def copy_capitals(self, model: str, text: str) -> str:
        """`text` with a capital wherever `model` has one."""
        if model.islower():
            return text
        return (
            "".join(self.upper(c) if m.isupper() else c for m, c in zip(model, text, strict=False)) + text[len(model) :]
        )


def is_all_capitals(text: str) -> bool:
    """One capital letter alone says nothing: it may just begin a sentence."""
    return text.isupper() and sum(map(str.isalpha, text)) > 1
