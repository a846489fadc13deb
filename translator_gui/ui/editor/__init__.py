"""The panes, the cards and the bars around them."""
