"""What the commands do: editing, files, proofing and recovery."""
