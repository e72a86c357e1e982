"""Writing certificates. The checker is `arp_core/verify.py`, which runs alone."""
