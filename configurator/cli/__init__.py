"""The `configurator` command."""

import atexit
import gc
import sys
from typing import Any

import click

from configurator.cli import catalog_commands, code_commands, line_commands, quote_commands, server_commands
from configurator.cli.endings import CLOSED_PIPE, INTERRUPTED, UNUSABLE, orderly_end, print_error
from configurator.cli.hints import with_hints
from configurator.cli.inputs import catalog_option
from configurator.cli.streams import StreamError, watched_streams
from configurator.errors import ConfiguratorError, NotValidError
from configurator.language.text import ENGLISH


class _Commands(click.Group):
    """A command group that turns faults of the input and the streams into a message and an exit status."""

    def main(self, *args: Any, **kwargs: Any) -> Any:
        with watched_streams():
            try:
                return super().main(*args, **kwargs)
            except StreamError as error:
                if error.is_closed_pipe:
                    sys.exit(CLOSED_PIPE)
                print_error(f"Error: {error}")
                sys.exit(UNUSABLE)

    def make_context(self, *args: Any, **kwargs: Any) -> click.Context:
        try:
            return super().make_context(*args, **kwargs)
        except KeyboardInterrupt:
            sys.exit(INTERRUPTED)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            try:
                return super().invoke(ctx)
            finally:
                sys.stdout.flush()
        except ConfiguratorError as error:
            print_error(f"Error: {with_hints(ENGLISH).say(error.text)}")
            ctx.exit(1 if isinstance(error, NotValidError) else UNUSABLE)
        except StreamError as error:
            # Only an endless list may be cut short and still count as a success.
            if error.is_closed_pipe and ctx.invoked_subcommand == "codes":
                ctx.exit(0)
            raise
        # Left to click, each of these would exit with 1.
        except KeyboardInterrupt:
            print_error("\nAborted!")
            ctx.exit(INTERRUPTED)
        except (EOFError, BrokenPipeError) as error:
            raise RuntimeError("a pipe or file ended early") from error

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.commands)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100})
@click.version_option(package_name="regulator-configurator")
@catalog_option
def cli() -> None:
    """Order codes, spec sheets and configuration checks for pressure regulators.

    INPUT is name=value pairs, an order code, a description in quotes, a file, or - for standard input.
    The exit status is 0 if every line passes, 1 if some line does not, and 2 if the input is unusable
    or the output cannot be written.

    \b
    Example:
      configurator select inlet=20..60 outlet=4 flow=12000 slam_shut=yes
    """


for _command in (
    *line_commands.COMMANDS,
    *code_commands.COMMANDS,
    *quote_commands.COMMANDS,
    *server_commands.COMMANDS,
    catalog_commands.catalog_group,
):
    cli.add_command(_command)


def main() -> None:
    gc.set_threshold(50_000)  # a job makes millions of objects, and hardly a cycle
    gc.freeze()  # what the imports made lives to the end
    atexit.register(gc.freeze)  # and so does the catalog: searching it for cycles would only delay the exit
    with orderly_end():
        cli(prog_name="configurator")
