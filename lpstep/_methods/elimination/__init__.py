"""Fourier-Motzkin elimination."""
