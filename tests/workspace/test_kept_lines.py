"""A line that the browser keeps is judged as its file would be."""

import pytest
from support import DATA, EXAMPLES

import configurator
from configurator.workspace import outputs
from configurator.workspace.files import from_file
from configurator.workspace.header import terms_of
from configurator.workspace.records import KeptEnquiry, KeptFile

FOLDERS = [*DATA.glob("enquiries*"), DATA / "customer-files"]
SAMPLES = sorted(
    [path for folder in FOLDERS for path in folder.iterdir() if path.stem != "expected"]
    + [*EXAMPLES.glob("*.csv"), DATA / "quotation-format-1.yaml", DATA / "released" / "quotation-with-doubts.yaml"]
)
MOST_LINES = 6  # of each sample, to keep this quick


def told(item):
    result = item.result
    points = {finding.message for finding in result.findings if finding.serious or finding.severity == "error"}
    if result.line.unreadable or result.line.overruled:
        return result.tag, "refused"
    duty = {name: f"{value:.6g}" if isinstance(value, float) else value for name, value in result.line.duty.items()}
    return result.tag, result.verdict, result.ready, result.code, result.line.quantity, duty, len(points)


@pytest.mark.parametrize("path", SAMPLES, ids=lambda path: f"{path.parent.name}/{path.name}")
@pytest.mark.sweep
def test_the_workspace_offers_what_the_command_line_does(catalog, path):
    try:
        enquiry = configurator.read_file(path, catalog=catalog)
    except configurator.InputError:
        pytest.skip("the sample is one that is refused")
    records = [line.model_dump_json(exclude_defaults=True) for line in from_file(catalog, KeptFile(), enquiry).lines]
    kept = KeptEnquiry.model_validate_json(f'{{"lines": [{",".join(records[:MOST_LINES])}]}}')
    offer = outputs.offer(catalog, kept, terms_of(catalog, kept, None, configurator.locale()))
    lines = enquiry if enquiry.document else enquiry.lines[:MOST_LINES]
    direct = configurator.quote(lines, complete=True, draft=True, catalog=catalog)
    assert list(map(told, offer.items)) == list(map(told, direct.items[: len(offer.items)]))
    assert len(offer.items) >= min(len(enquiry.lines), MOST_LINES)
