"""The default method: annealed ruin and recreate, one search a core."""
