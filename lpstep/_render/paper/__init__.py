"""The formats that are read on a page: Markdown, LaTeX, HTML and PDF."""
