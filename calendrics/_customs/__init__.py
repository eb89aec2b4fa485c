"""How people named their days and years: Easter, feasts, Roman days and starts of the year."""
