"""Each kind of case: what it reads, what it computes and what it reports."""
