"""Two-level morphology: one description of a language both analyses and generates."""
