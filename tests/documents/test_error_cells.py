from workbook_tools import values, with_rows


def test_the_second_reader_opens_a_sheet_with_a_spill_error():
    """python-calamine before 0.11 refuses the whole file."""
    row = '<row r="1"><c r="A1" t="e"><v>#SPILL!</v></c><c r="B1"><v>4</v></c></row>'
    assert values(with_rows(row))[0][1] == 4
