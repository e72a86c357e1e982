// Which places of a long order are shown.

import assert from "node:assert/strict";
import { test } from "node:test";
import { merged, stretchesAround } from "../src/ui/stretches.js";

const text = (stretches) => stretches.map((stretch) => stretch.join("-")).join(" ");

test("stretches are sorted, joined where they touch, and kept within the order", () => {
  const stretches = "8:12 0:0 4:6 -1:2 2:3 4:5".split(" ").map((x) => x.split(":").map(Number));
  assert.equal(text(merged(stretches, 10)), "0-3 4-6 8-10");
});

test("a long order shows where it differs, however far apart those places are", () => {
  assert.equal(text(stretchesAround([3, 4], 16, 16)), "0-16");
  assert.equal(text(stretchesAround([], 100, 16)), "97-100");
  assert.equal(text(stretchesAround([3, 8, 93], 100, 16)), "0-10 92-100");
  assert.equal(text(stretchesAround([0, 1, 50, 51], 100, 16)), "0-3 49-53 97-100");
  assert.equal(text(stretchesAround([...Array(60).keys()], 100, 16)), "0-9 51-61 97-100");
});
