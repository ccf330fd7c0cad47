"""From a Trace to a Document. All wording is in the catalogues; nothing here knows a format."""
