"""The library's way into the checker, and how a certificate is told from other files."""

import re

from ..errors import FleetError
from ..verify import Finding, check

_PROOF_FIELD = r'"proof"\s*:\s*\{'


def check_certificate(certificate: str | bytes) -> Finding:
    """Check a certificate with `verify.py`, which trusts neither the file nor the search.

    Args:
        certificate: The file's text or bytes, not its path.

    Returns:
        Whether the claim is confirmed, and a sentence that says what that means.

    Raises:
        FleetError: The certificate is malformed, or past one of the checker's limits.

    >>> from arp_core import Fleet, solve, to_certificate
    >>> fleet = Fleet.of(fuel=[6, 4], rate=[2, 1])
    >>> check_certificate(to_certificate(fleet, solve(fleet))).message[:41]
    'Confirmed (optimal): the order flies 6.0,'
    """
    if not isinstance(certificate, str | bytes):
        raise FleetError("give the certificate's text or bytes, such as path.read_bytes()")
    try:
        return check(certificate)
    except ValueError as error:
        raise FleetError(f"not a valid certificate: {error}") from None


def looks_like_certificate(content: str | bytes) -> bool:
    """Tell a certificate from a mere fleet or saved result, without parsing it."""
    if isinstance(content, str):
        return bool(re.search(_PROOF_FIELD, content))
    # Without its zero bytes, UTF-16 reads as ASCII.
    return bool(re.search(_PROOF_FIELD.encode(), content.replace(b"\0", b"")))
