"""The data that the pages draw, made once for each job and plan while there is room to remember it."""

import hashlib
import threading
from collections import OrderedDict

from unfasten.web.pool import Pool
from unfasten.web.tasks import outputs
from unfasten.web.tasks.stored import Stored

_MOST_BYTES = 128 * 2**20


class Views:
    def __init__(self, pool: Pool) -> None:
        self._pool, self._lock = pool, threading.Lock()
        self._kept: OrderedDict[bytes, bytes] = OrderedDict()

    def of(self, stored: Stored) -> bytes:
        key = hashlib.sha256(f"{stored.model}\n{stored.data}\n".encode() + (stored.plan_file or b"")).digest()
        view = self._kept.get(key) or self._pool.call(outputs.view, stored)[0]
        with self._lock:
            self._kept[key] = view
            self._kept.move_to_end(key)
            while sum(map(len, self._kept.values())) > _MOST_BYTES:
                self._kept.popitem(last=False)
        return view
