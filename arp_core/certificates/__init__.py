"""Certificates: proofs of a result that can be checked without the search.

    writing.py   `to_certificate`: a saved result, with the hints that the search finds
    checking.py  `check_certificate`: the library's way into the checker

The checker itself is `arp_core/verify.py`, which runs alone. docs/certificates.md has the format.
May import `verify`, `search`, `formats`, `inputs`, `base`, and the values that users hold.
"""
