"""Fleets as links, and the options that travel with them."""
