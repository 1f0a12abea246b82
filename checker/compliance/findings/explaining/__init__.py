"""Why a rule has its verdict: its grounds, its working, its routes to compliance and its remedy."""
