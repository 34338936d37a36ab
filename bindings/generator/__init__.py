"""What generate.py writes for each language."""
