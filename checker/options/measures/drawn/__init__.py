"""The outdoor measures on a plan. They redraw it, so that it is measured as any other plan is."""
