"""What is drawn, as Figures."""
