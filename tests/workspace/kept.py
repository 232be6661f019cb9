"""An enquiry, kept and sent as the page's scripts do."""

import base64
import html
import re

from fastapi.testclient import TestClient
from support import EXAMPLES

import configurator
from configurator.web.app import create_app


def client_for(catalog):
    prices = configurator.read_prices(EXAMPLES / "prices.yaml", catalog=catalog)
    return TestClient(create_app(catalog, prices), base_url="http://localhost")


def typed(text, unit="", language="en"):
    return {"text": text, "unit": unit, "language": language}


class Desk:
    def __init__(self, client, content, name="enquiry.csv", **reading):
        data = content.encode() if isinstance(content, str) else content
        self.client, self.header, self.extras = client, {}, {}
        self.file = {"name": name, "data": base64.b64encode(data).decode(), **reading}
        self.arrival = self.ask("read", self.file)
        self.file["id"] = self.arrival["id"]
        self.lines = [
            {"id": f"n{at}", "changes": {}, "answers": {}, **line} for at, line in enumerate(self.arrival["lines"])
        ]

    def ask(self, job, body, language="en"):
        answer = self.client.post(f"/enquiry/{job}?lang={language}", json=body)
        assert answer.status_code == 200, answer.text
        return answer.json()

    def whole(self, **more):
        return {"header": self.header, "extras": self.extras, "lines": self.lines, **more}

    def answers(self, language="en", opened=""):
        return self.ask("lines", self.whole(opened=opened), language)["answers"]

    def states(self):
        return [answer["state"] for answer in self.answers()]

    def point(self, words, at=0):
        """The key of the one point that has these words, and what its button changes."""
        answer = self.answers()[at]
        points = re.findall(r'data-point="(\w+)">\s*<p>(.*?)</p>', answer["html"], re.DOTALL)
        [key] = [key for key, text in points if words in html.unescape(text)]
        return key, answer["points"][key]["changes"]

    def download(self, job, language="en"):
        return base64.b64decode(self.ask(job, self.whole(file=self.file), language)["data"])

    def offer(self):
        return html.unescape(self.download("offer/html").decode())

    def totals(self):
        amounts = [amount for answer in self.answers() for amount in answer["amounts"]]
        asked = [each | {"regulators": line["regulators"]} for line in self.answers() for each in line["requirements"]]
        return self.ask("totals", {"header": self.header, "extras": self.extras, "amounts": amounts, "asked": asked})
