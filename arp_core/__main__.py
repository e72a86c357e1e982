"""`python -m arp_core` is the same as `refuel`."""

from .cli import main

if __name__ == "__main__":
    raise SystemExit(main())
