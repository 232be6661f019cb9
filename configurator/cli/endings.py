"""How the process ends when it is stopped or meets a fault. Never with status 1, which is a line's verdict."""

import atexit
import os
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from types import FrameType

from configurator import temporary
from configurator.cli.streams import StreamError, discard

# Exit statuses
UNUSABLE = 2
OWN_FAULT = 70  # EX_SOFTWARE
INTERRUPTED = 130  # 128 + SIGINT
CLOSED_PIPE = 141  # 128 + SIGPIPE
_STOPPING = [getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK") if hasattr(signal, name)]


def print_error(message: str) -> None:
    """Print to standard error, and ignore a failure to do so, since that would change the exit status."""
    try:
        if sys.stderr:
            print(message, file=sys.stderr, flush=True)
    except (OSError, StreamError):
        discard(sys.stderr)


@contextmanager
def orderly_end() -> Iterator[None]:
    """Remove temporary files on a signal, and give every unexpected end its own exit status."""

    def stop(number: int, _: FrameType | None) -> None:
        temporary.remove_all()
        discard(sys.stdout)  # a reader that has stalled must not hold up the exit
        if number == signal.SIGINT:
            raise KeyboardInterrupt
        if os.name == "posix":
            atexit.register(signal.raise_signal, number)  # whoever sent it expects to see it as the cause
        sys.exit(128 + number)

    def restore() -> None:
        for number, handler in old_handlers.items():
            signal.signal(number, handler)

    # A signal that is ignored, as under nohup, stays so.
    old_handlers = {
        number: signal.signal(number, stop) for number in _STOPPING if signal.getsignal(number) != signal.SIG_IGN
    }
    if hasattr(os, "register_at_fork"):
        os.register_at_fork(after_in_child=restore)
    try:
        yield
    except SystemExit:
        raise
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)
    except MemoryError:
        with suppress(MemoryError):
            print_error("Error: there is not enough memory. Split the file, or close other programs.")
        sys.exit(UNUSABLE)
    except BaseException:  # a panic in a Rust library is no Exception
        with suppress(MemoryError):
            import traceback

            print_error(traceback.format_exc() + "Error: the program met a fault of its own. This is no verdict.")
        sys.exit(OWN_FAULT)
    finally:
        restore()
