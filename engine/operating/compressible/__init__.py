"""One pipe whose pressure is set at the plant, and no pump to price."""
