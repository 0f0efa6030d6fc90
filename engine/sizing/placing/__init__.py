"""Where exchangers and boosters should stand."""
