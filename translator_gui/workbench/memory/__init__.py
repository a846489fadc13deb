"""What a person has taught the program: words, picks and sentences."""
