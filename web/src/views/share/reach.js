// Who can open a link to this copy of the page.

// As `URL` spells them: it turns 127.1 into 127.0.0.1, and writes IPv6 in short hexadecimal.
const THIS_COMPUTER =
  /^((.+\.)?localhost\.?|127(\.\d+){3}|0\.0\.0\.0|\[::1?\]|\[::ffff:7f..:.+\])$/;
const THIS_NETWORK =
  /^((10\.\d+|192\.168|169\.254|172\.(1[6-9]|2\d|3[01]))(\.\d+){2}|.+\.local\.?)$/;
const WAY_OUT = "Others can paste it into the Import box of their own copy.";

/**
 * A warning for an address that not everyone can reach, and else nothing.
 * @param {URL} address
 */
export function limitedReach({ protocol, hostname }) {
  if (!protocol.startsWith("http"))
    return `It names a file, and so works on this computer alone. ${WAY_OUT}`;
  if (THIS_COMPUTER.test(hostname)) return `It works on this computer alone. ${WAY_OUT}`;
  return THIS_NETWORK.test(hostname) ? `It works in this network alone. ${WAY_OUT}` : "";
}
