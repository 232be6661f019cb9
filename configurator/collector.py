"""Python's cycle collector, which only costs time while a large and lasting structure is built."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def collector_paused() -> Iterator[None]:
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def age_everything() -> None:
    """Moves all objects to the oldest generation unsearched. After the imports, that saves a command 30 ms."""
    if not gc.get_freeze_count():  # what the calling program has frozen must stay so
        gc.freeze()
        gc.unfreeze()
