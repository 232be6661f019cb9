"""Lines with queries, cases and carried data, made without a customer's file."""

from dataclasses import replace

from support import fields

import configurator
from configurator.language.text import Text
from configurator.model.cases import with_cases
from configurator.model.finding import query
from configurator.model.line import Case

# Capacity 22,660 Sm³/h: 0.526 × 2050 × 21.01325
READY = "code=TAP-50-600-204-NG external_protection=2 inlet=20 outlet=4 flow=5000"
PLAIN_FLOW = f"{READY}m3/h"
SOUR = "Is the gas sour?"


def asked(text, **more):
    return query("from-the-file", Text("{{ text }}", text=text), **more)


def line(text=READY, *findings, **more):
    read = configurator.read_line(fields(text))
    return replace(read, findings=(*read.findings, *findings), **more)


def seasonal(text=READY, *findings, **more):
    """Summer takes 20,000 of 44,226 Sm³/h (0.526 × 2050 × 41.01325), and winter 15,000 of 22,660."""
    cases = [
        Case(name, {"inlet_min": inlet, "inlet_max": inlet, "outlet": 4.0, "flow_max": flow})
        for name, inlet, flow in (("Summer", 40.0, 20000.0), ("Winter", 20.0, 15000.0))
    ]
    return with_cases(line(text, *findings, **more), cases)
