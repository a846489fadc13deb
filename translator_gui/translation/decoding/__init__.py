"""The drafts of a sentence: the best one, and those that give its options."""
