"""The methods that take either a single value or a column."""
