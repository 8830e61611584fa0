"""What the worker processes do. Each task runs in an empty folder of its own."""
