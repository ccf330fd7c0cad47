"""Textbook notation: what a student types from a sheet, or pastes from a PDF or LaTeX."""
