"""Charts and scale drawings. Each is drawn only if a renderer asks for it."""
