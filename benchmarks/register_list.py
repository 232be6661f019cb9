"""How long the list and its search take with 20,000 enquiries: python benchmarks/run.py register"""

import random
import time
from contextlib import closing
from decimal import Decimal
from pathlib import Path

from fastapi.testclient import TestClient

import configurator
from configurator.register.database import open_register
from configurator.register.enquiries import Enquiries
from configurator.web.app import create_app

ENQUIRIES, LINES = 20_000, 10
QUERIES = ("", "q=société+77", "q=PCV-19999-3", "q=tap-50", "q=nowhere", "status=won", "page=200")


def fill(enquiries: Enquiries) -> None:
    chance = random.Random(1)
    with enquiries.database.writing():
        for number in range(ENQUIRIES):
            lines = {f"line{at}": {"asked": {"tag": f"PCV-{number}-{at}", "notes": "x" * 500}} for at in range(LINES)}
            header = {"customer": f"Société {chance.randrange(900)}", "enquiry_reference": f"RFQ-{number}"}
            entry = enquiries.create({"header": header, "lines": lines, "order": list(lines)}, is_new=False)
            codes = " ".join(f"TAP-{chance.choice((25, 50, 80))}-600-204-S103M-{chance.randrange(99)}" for _ in lines)
            enquiries.set_total(entry["id"], entry["version"], Decimal(chance.randrange(10**7)) / 100, "EUR", codes)


def slowest_seconds(folder: Path) -> float:
    """Of five requests for each query, through the whole app."""
    with closing(open_register(folder / "register.sqlite")) as database:
        fill(Enquiries(database))
        client = TestClient(create_app(configurator.load_catalog(), database=database), base_url="http://localhost")
        client.get("/api/health")
        seconds = []
        for query in QUERIES * 5:
            start = time.perf_counter()
            client.get(f"/api/enquiries?{query}").raise_for_status()
            seconds.append(time.perf_counter() - start)
    return max(seconds)
