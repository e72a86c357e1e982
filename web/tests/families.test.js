// The generator's menu, against the families that Python has.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";
import { FAMILIES } from "../src/state/families.js";

const WHICH_ARE_RANDOM = `
import json
from arp_core.families import FAMILIES, generate
print(json.dumps({name: generate(name, 9, seed=1) != generate(name, 9, seed=2) for name in FAMILIES}))`;

test("the page offers every family, and a seed where it makes another fleet", () => {
  const cwd = join(import.meta.dirname, "..", "..");
  assert.deepEqual(
    Object.fromEntries(FAMILIES.map(({ family, isRandom }) => [family, isRandom])),
    JSON.parse(execFileSync("python", ["-c", WHICH_ARE_RANDOM], { cwd })),
  );
});
