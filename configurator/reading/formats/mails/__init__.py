"""E-mails, as MIME or as Outlook's files."""
