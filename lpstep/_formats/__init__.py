"""Bytes to Problem and back, one file or folder a format. Never solves."""
