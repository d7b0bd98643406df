"""What a job found, and its forms: terminal text, CSV, JSON and HTML."""
