"""A task's line to the server, which the worker process connects."""

import threading
from collections.abc import Callable
from typing import Any

report: Callable[[dict[str, Any]], None]
"""Says how the task stands."""
stopping = threading.Event()
"""Set when the task should end with the best that it has."""
