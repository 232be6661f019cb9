"""The command `serve`, and the commands that look after its register and its accounts."""

import json
import os
import sys
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

import click

from configurator import InputError, api
from configurator.cli.inputs import (
    FILE,
    answers_option,
    catalog_option,
    current_catalog,
    format_option,
    standard_answers,
)
from configurator.cli.output import format_of, write_file
from configurator.language.printable import printable

# The register is imported where it is used, so that `validate` starts quickly.
if TYPE_CHECKING:
    import socket

    from configurator.register.accounts import Accounts
    from configurator.register.database import Database

SHORT_PASSWORD = 12
data_option = click.option("--data", type=FILE, help="The register, an SQLite file. Default: one in your data folder.")
password_option = click.option("--password-stdin", is_flag=True, help="Read the password from standard input.")


@click.command()
@click.option("--host", default="127.0.0.1", show_default=True)
@click.option("--port", type=click.IntRange(0, 65535), default=8000, show_default=True)
@click.option("--prices", "price_file", type=FILE, help="Your price list.")
@click.option(
    "--allow-host", "allowed", metavar="NAME", multiple=True, help="Also answer to this Host name, for a proxy."
)
@data_option
@click.option("--numbers", metavar="PATTERN", help="Of new quotations, from now on. At first: Q-{year}-{number:04}.")
@answers_option
@catalog_option
def serve(
    host: str,
    port: int,
    price_file: Path | None,
    allowed: tuple[str, ...],
    data: Path | None,
    numbers: str | None,
    answers_file: Path | None,
) -> None:
    """Start the web app and the HTTP API.

    \b
    Example:
      configurator serve --prices examples/prices.yaml
    """
    import gc

    import uvicorn

    from configurator.register.database import open_to_serve
    from configurator.register.enquiries import Enquiries
    from configurator.web.app import create_app
    from configurator.web.guards import LOOPBACK_NAMES, is_loopback

    catalog = current_catalog()
    prices = api.read_prices(price_file, catalog=catalog) if price_file else None
    answers_path = answers_file or _register_path(data).with_name("answers.yaml")
    has_answers = answers_file or os.access(answers_path, os.R_OK)
    answers = standard_answers(catalog, answers_path if has_answers else None)
    database = open_to_serve(_register_path(data))
    if numbers:
        Enquiries(database).number_by(numbers)
    is_shared = bool(allowed) or not is_loopback(host)
    hosts = (*LOOPBACK_NAMES, host, *allowed) if is_loopback(host) or allowed else None
    app = create_app(catalog, prices, hosts, answers, answers_path, database, is_shared)
    listener = _listen(host, port)
    _tell_about_register(database, is_shared)
    if hosts:
        click.echo("To reach it by another host name, add that name with --allow-host.", err=True)
    gc.freeze()  # so that no request waits while the collector walks the catalog
    with closing(database):
        uvicorn.Server(uvicorn.Config(app, log_level="warning", server_header=False)).run([listener])


def _listen(host: str, port: int) -> "socket.socket":
    """Open the server's socket, and print its address."""
    import socket

    is_ipv6 = ":" in host
    try:
        listener = socket.create_server((host, port), family=socket.AF_INET6 if is_ipv6 else socket.AF_INET)
    except OSError as error:
        raise InputError(f"Cannot listen on {host}:{port}: {error.strerror}. Try another --port.") from None
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    url_host = f"[{host}]" if is_ipv6 else host
    click.echo(f"Serving on http://{url_host}:{listener.getsockname()[1]}/ (Ctrl+C stops it)", err=True)
    return listener


def _tell_about_register(database: "Database", is_shared: bool) -> None:
    from configurator.register.accounts import Accounts

    if database.path:
        click.echo(f"The register is {database.path}", err=True)
    else:
        click.echo(f"Warning: nothing will be kept, since the register cannot be written. {database.fault}", err=True)
    if is_shared and not Accounts(database).names():
        click.echo(
            "Warning: there are no accounts, so anyone who can reach the app can use it and see your prices. Each "
            "browser sees only its own enquiries. `configurator users add NAME` changes both.",
            err=True,
        )


def _register_path(data: Path | None) -> Path:
    from configurator.register.database import default_path

    return data or default_path()


@contextmanager
def _register(data: Path | None, may_be_new: bool = False) -> Iterator["Database"]:
    """Open the register. A named file must exist, or a mistyped name would look like an empty register."""
    from configurator.register.database import open_register

    if data and not may_be_new and not data.is_file():
        raise InputError(f"{data}: there is no register. `configurator serve` makes one.")
    with closing(open_register(_register_path(data))) as database:
        yield database


@click.group("register")
def register_group() -> None:
    """The enquiries and offers that the server keeps.

    \b
    Example:
      configurator register list
    """


@register_group.command("list")
@click.argument("words", nargs=-1)
@click.option("--status", type=click.Choice(["draft", "sent", "won", "lost", "deleted"]))
@data_option
@format_option
def list_enquiries(words: tuple[str, ...], status: str | None, data: Path | None, style: str) -> None:
    """List the enquiries that have all these WORDS, newest first."""
    from configurator.register.enquiries import EVERY, Enquiries

    with _register(data) as database:
        entries = Enquiries(database).find(" ".join(words), status or "", most=EVERY)
    if style == "json":
        click.echo(json.dumps({"enquiries": entries}))
        return
    for entry in entries:
        customer = entry["customer"].partition("\n")[0]
        reference = "" if entry["reference"] == entry["number"] else entry["reference"]
        about = " · ".join(filter(None, (customer, reference, entry["enquiry_reference"], entry["name"])))
        total = f"{entry['total'] or ''} {entry['currency'] or '':3}"
        click.echo(f"{entry['number']}  {entry['created'][:10]}  {entry['status']:5} {total:>16}  {printable(about)}")
    if not entries:
        click.echo("No enquiry is listed.", err=True)


@register_group.command()
@click.argument("file", type=FILE, required=False)
@click.option("-o", "--output", type=FILE, help="The same as FILE.")
@data_option
def export(file: Path | None, output: Path | None, data: Path | None) -> None:
    """Write the list as .csv, the enquiries as .json, or all with their files as .zip. Default: JSON, printed."""
    from configurator.register import export as exports
    from configurator.register.enquiries import EVERY, Enquiries

    target = file or output
    kind = format_of(target, ("zip", "json", "csv"), _register_path(data)) if target else "json"
    with _register(data) as database:
        enquiries = Enquiries(database)
        content = exports.exported(enquiries, enquiries.find(most=EVERY), kind)
    if target:
        write_file(target, content)
    else:
        click.echo(content)


@register_group.command()
@click.argument("file", type=FILE, required=False)
@click.option("-o", "--output", type=FILE, help="The same as FILE.")
@data_option
def backup(file: Path | None, output: Path | None, data: Path | None) -> None:
    """Copy the whole register into FILE. The server may be running."""
    target = file or output
    if target is None:
        raise click.UsageError("Name the file to write.")
    with _register(data) as database:
        if target.exists() and target.samefile(_register_path(data)):
            raise InputError(f"{target}: this is the register itself. Choose another name.")
        database.backup(target)
    click.echo(f"Wrote {target}", err=True)


@register_group.command()
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@data_option
def restore(file: Path, data: Path | None) -> None:
    """Put the backup FILE in the register's place. What was there is kept beside it."""
    from configurator.register import database

    path = _register_path(data)
    if path.exists() and file.samefile(path):
        raise InputError(f"{file}: this is the register itself. Name a backup.")
    earlier = database.restore(file, path)
    click.echo(f"Restored {path}. What it held is in {earlier}" if earlier else f"Restored {path}", err=True)


@click.group("users")
def users_group() -> None:
    """Accounts. Once there is one, everybody must sign in.

    \b
    Example:
      configurator users list
    """


@contextmanager
def _accounts(data: Path | None, may_be_new: bool = False) -> Iterator["Accounts"]:
    from configurator.register.accounts import Accounts

    with _register(data, may_be_new) as database:
        yield Accounts(database)


def _password(from_stdin: bool) -> str:
    if from_stdin:
        password = sys.stdin.readline().rstrip("\r\n")
    else:
        password = click.prompt("Password", hide_input=True, confirmation_prompt=True, err=True)
    if 0 < len(password) < SHORT_PASSWORD:
        click.echo(f"Warning: a password of fewer than {SHORT_PASSWORD} characters is easy to guess.", err=True)
    return password


@users_group.command()
@click.argument("name")
@password_option
@data_option
def add(name: str, password_stdin: bool, data: Path | None) -> None:
    """Add an account."""
    with _accounts(data, may_be_new=True) as accounts:
        accounts.add(name, _password(password_stdin))
    click.echo(f"Added {name}. Everybody must now sign in, and then sees every enquiry.", err=True)


@users_group.command()
@click.argument("name")
@password_option
@data_option
def password(name: str, password_stdin: bool, data: Path | None) -> None:
    """Change a password. That ends the account's sessions and tokens."""
    with _accounts(data) as accounts:
        accounts.set_password(name, _password(password_stdin))


@users_group.command()
@click.argument("name")
@data_option
def remove(name: str, data: Path | None) -> None:
    """Remove an account, with its sessions and tokens. Its enquiries stay."""
    with _accounts(data) as accounts:
        accounts.remove(name)
        if not accounts.names():
            click.echo("Warning: that was the last account, so nobody has to sign in any more.", err=True)


@users_group.command()
@click.argument("name")
@data_option
def token(name: str, data: Path | None) -> None:
    """Print a new token, which a program sends as `Authorization: Bearer TOKEN`."""
    with _accounts(data) as accounts:
        click.echo(accounts.new_key(name))


@users_group.command("list")
@data_option
def list_users(data: Path | None) -> None:
    """List the accounts."""
    with _accounts(data) as accounts:
        click.echo("\n".join(accounts.names()))


COMMANDS = (serve, register_group, users_group)
