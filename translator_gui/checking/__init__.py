"""What `tilmach check` finds in lexicons that compile: failing examples, dead states and bad entries."""
