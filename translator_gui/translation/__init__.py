"""From analyses to translations: dictionary, ranking, transfer and the Translator."""
