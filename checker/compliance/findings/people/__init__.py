"""What people have decided: attestations and departures, and whether each still holds."""
