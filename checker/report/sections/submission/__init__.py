"""The sections that a submission adds to a check: its summary, its schedule and what they rest on."""
