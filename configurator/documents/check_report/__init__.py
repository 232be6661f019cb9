"""The check report: the customer's own file, with our verdict beside each line. Start at `reports.report`."""
