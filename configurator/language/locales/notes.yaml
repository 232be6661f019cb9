# What a short English text means here. The extraction copies each note into the .pot and .po files.
Amount: A sum of money, in a column of the offer.
Case: An operating case, which is one set of pressures, flow and temperature.
Catalog: The page that shows the product families.
Cell: Of a spreadsheet.
Clear: A button that empties the form.
Close: A button that closes a panel.
Closed: Said of a query that has been answered.
Configure: The page on which options are chosen. A verb.
Deviation: Where the offer departs from what the customer asked for.
Draft: The watermark of an offer that is not ready to send.
Duplicate: A button. A verb.
Duty: The service conditions, such as fluid, pressures, flow and temperature. Not a tax.
Enquiry: A customer's request for a quotation.
Extras: Further priced entries of an offer, such as freight.
Family: A product range of regulators.
Figures: Numerical data. Not pictures.
Findings: The errors, warnings and notes that a check gave.
Item: A numbered entry of an offer.
Lines: The entries of an enquiry. Not pipes.
Load: The flow as a share of the regulator's capacity.
Missing: Heads the data that the customer has yet to give.
"No.": Short for number.
Paper: The paper size.
Position: A place in a part number.
Query: A question to the customer.
Ready: Said of a line that is valid and has no point open.
Reference: The number of the offer.
Select: The page that finds regulators for a duty. A verb.
Serious: Said of a warning that keeps a line from being ready.
Service: The conditions that the regulator works in. Not maintenance.
Sheet: Of a workbook.
Sizing: The calculation of capacity and size.
State: Whether a line is ready, open or invalid.
Station: A pressure reducing station.
Tag: The customer's name for an instrument, such as PCV-101.
Terms: The commercial conditions.
Units: Of measurement.
Update: A button. A verb.
Wishes: Options that the customer asks for.
any: In a table, where every value of an option is allowed.
given: Said of a figure that the customer stated, as against one assumed.
read: A past participle, said of a cell.
valid: Said of a line of an enquiry, as are incomplete, invalid and unreadable.
"{{ count }} valid": Counts lines of an enquiry, as do the counts of incomplete, invalid, unreadable and ready.
"{{ count }} not valid": Counts lines of an enquiry.
"{{ low }} to {{ high }}": A range of figures. The unit follows.
