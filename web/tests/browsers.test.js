// The build is for the browsers that the manual promises.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { BROWSERS, bundle } from "../packaging/site.js";

test("the targets are those of the manual's table", () => {
  const text = readFileSync(new URL("../../docs/hosting.md", import.meta.url), "utf8");
  const promised = [...text.matchAll(/^\| (.*) \| ([\d.]+) \|$/gm)].flatMap(([, names, version]) =>
    names.match(/Chrome|Edge|Firefox|Safari|iOS/g).map((name) => name.toLowerCase() + version),
  );
  assert.deepEqual(BROWSERS, promised);
});

test("the styles have Safari's prefixes, and no shorthand that it drops", async () => {
  const style = (await bundle("styles/index.css")) + (await bundle("styles/manual.css"));
  const count = (pattern) => style.match(pattern)?.length;
  assert.ok(count(/-webkit-user-select:/g) > 0);
  assert.equal(count(/-webkit-user-select:/g), count(/[;{]user-select:/g));
  assert.doesNotMatch(style, /text-decoration:[^;}]* /);
});
