"""Catalogues of software messages: PO and POT."""
