"""axe-core, run on the page that a browser test has open."""

from importlib.resources import files

AXE = files("axe_playwright_python") / "axe.min.js"


def violations(page):
    """One line for each element that breaks one of axe's default rules, which include its best practices."""
    # The content policy would refuse a script tag. It does not bind what the test driver evaluates.
    if not page.evaluate("'axe' in window"):
        page.evaluate(f"() => {{ {AXE.read_text(encoding='utf-8')}\n}}")
    # With `preload`, axe would fetch style sheets and media again, which none of its default rules needs here.
    found = page.evaluate("axe.run({ preload: false, resultTypes: ['violations'] }).then((all) => all.violations)")
    return [f"{rule['id']} at {node['target']}: {node['failureSummary']}" for rule in found for node in rule["nodes"]]
