"""The `configurator` command."""

import atexit
import gc
import io
import os
import sys
from typing import Any

import click

from configurator.cli import catalog_commands, line_commands, quote_commands
from configurator.cli.hints import with_hints
from configurator.cli.inputs import catalog_option
from configurator.errors import ConfiguratorError, NotValidError
from configurator.language.text import ENGLISH


class _Commands(click.Group):
    """Turns the input's faults into a message and an exit status."""

    def invoke(self, ctx: click.Context) -> Any:
        try:
            try:
                return super().invoke(ctx)
            finally:
                sys.stdout.flush()
        except ConfiguratorError as error:
            click.echo(f"Error: {with_hints(ENGLISH).say(error.text)}", err=True)
            ctx.exit(1 if isinstance(error, NotValidError) else 2)
        except BrokenPipeError:
            # The reader has had enough. Python would complain again when it flushes at exit.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            # Only an endless list may be cut short and still count as a success.
            ctx.exit(0 if ctx.invoked_subcommand == "codes" else 141)

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.commands)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100})
@click.version_option(package_name="regulator-configurator")
@catalog_option
def cli() -> None:
    """Order codes, spec sheets and configuration checks for pressure regulators.

    INPUT is name=value pairs, an order code, a description in quotes, a file, or - for standard input.
    The exit status is 0 if every line passes, 1 if some line does not, and 2 if the input is unusable.

    \b
    Example:
      configurator select inlet=20..60 outlet=4 flow=12000 slam_shut=yes
    """


for _command in (*line_commands.COMMANDS, *quote_commands.COMMANDS, catalog_commands.catalog_group):
    cli.add_command(_command)


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # a console with no ³ must not stop the answer
    gc.set_threshold(50_000)  # a job makes millions of objects, and hardly a cycle
    gc.freeze()  # what the imports made lives to the end
    atexit.register(gc.freeze)  # and so does the catalog: searching it for cycles would only delay the exit
    cli(prog_name="configurator")
