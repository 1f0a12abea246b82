"""The measures against fire spread between compartments."""
