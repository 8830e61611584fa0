"""Proofs: bounds that take milliseconds, an exhaustive search for small problems, and CP-SAT."""
