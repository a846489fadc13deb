"""How lists and spreadsheets count."""

from string import ascii_uppercase

BULLET = "•"
_ROMAN = {"M": 1000, "CM": 900, "D": 500, "CD": 400, "C": 100, "XC": 90, "L": 50, "XL": 40}
_ROMAN |= {"X": 10, "IX": 9, "V": 5, "IV": 4, "I": 1}
_LARGEST_ROMAN = 3999


def counted(number: int, style: str) -> str:
    """`style` is the list's first label: 1, a, A, i or I."""
    if style in ("a", "A"):
        text = column_letters(number)
    elif style in ("i", "I") and number <= _LARGEST_ROMAN:
        text = ""
        for letters, value in _ROMAN.items():
            text, number = text + letters * (number // value), number % value
    else:
        text = str(number)
    return text.lower() if style.islower() else text


def column_letters(number: int) -> str:
    letters = ""
    while number > 0:
        number, place = divmod(number - 1, len(ascii_uppercase))
        letters = ascii_uppercase[place] + letters
    return letters


def column_number(letters: str) -> int:
    return sum((ascii_uppercase.index(one) + 1) * len(ascii_uppercase) ** at for at, one in enumerate(letters[::-1]))
