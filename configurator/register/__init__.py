"""The register: a team's enquiries, issued revisions and accounts, in one SQLite file."""
