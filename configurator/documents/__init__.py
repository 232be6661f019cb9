"""Files that go out: quotations, spec sheets, check reports and blank forms."""
