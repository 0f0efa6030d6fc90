"""A network at work held against its limits and rules; its spare load and failures."""
