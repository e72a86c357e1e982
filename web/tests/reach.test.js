// What Share says of who can open its link.

import assert from "node:assert/strict";
import { test } from "node:test";
import { limitedReach } from "../src/views/share/reach.js";

const HOSTS = [
  [/this computer/, "localhost:8000 LOCALHOST. app.localhost 127.0.0.1 127.1 127.8.9.10 0.0.0.0"],
  [/this computer/, "[::1]:8000 [0:0:0:0:0:0:0:1] [::] [::ffff:127.0.0.1]"],
  [/this network/, "192.168.1.20:8000 10.0.0.5 172.16.0.1 172.31.9.9 laptop.local"],
  [/^$/, "example.org localhost.example.org notlocalhost 127.example.org 172.32.0.1 110.0.0.5"],
];

test("an address that others cannot reach is told as such", () => {
  for (const [told, hosts] of HOSTS)
    for (const host of hosts.split(" "))
      assert.match(limitedReach(new URL(`http://${host}/refueling/`)), told, host);
  assert.match(limitedReach(new URL("file:///airplane-refueling.html")), /this computer/);
});
