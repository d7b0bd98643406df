"""One class for each handle of the C library, with the results that it gives."""
