"""Whether a design pays: the whole scheme's costs, income and CO₂."""
