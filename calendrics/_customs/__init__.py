"""How people named their days and years: Easter, feasts, Roman days, year starts and reigns."""
