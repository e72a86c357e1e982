// The manual's build, on a small project of its own.

import assert from "node:assert/strict";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { manual } from "../packaging/manual.js";
import { writeFiles } from "../packaging/site.js";

function built(t, files) {
  const root = mkdtempSync(join(tmpdir(), "manual-"));
  t.after(() => rmSync(root, { recursive: true }));
  writeFiles(root, files);
  return manual("", root);
}

test("a page that nothing links to is built, and listed after the README's own", (t) => {
  const files = built(t, {
    "README.md": "# Front\n\n| page |\n| --- |\n| [Z](docs/z.md) |",
    "docs/z.md": "# Known",
    "docs/new.md": "# The `new` one",
  });
  assert.match(files["manual/index.html"], /"z.html">Known<.*\n.*"new.html">The new one</);
  assert.match(files["manual/new.html"], /"new.html" aria-current="page"/);
});

test("links lead to pages, pictures and sources, whose text stays text", (t) => {
  const files = built(t, {
    "README.md": '# Front\n\n<img alt="" src="docs/a.png">',
    "docs/a.png": "picture",
    "docs/a.md":
      '[up](../README.md#front) [code](../.x/__init__.py) `<a href="a.md">` [out](https://example.org/a.md)',
    ".x/__init__.py": "<script>a & b",
  });
  const addresses = [...files["manual/a.html"].matchAll(/<a href="([^"]*)">(?:up|code|out)/g)];
  assert.deepEqual(
    addresses.map(([, address]) => address),
    ["index.html#front", "x-init-py.html", "https://example.org/a.md"],
  );
  assert.match(files["manual/a.html"], /&lt;a href=&quot;a.md&quot;/);
  assert.match(files["manual/x-init-py.html"], /&lt;script>a &amp; b/);
  assert.match(files["manual/index.html"], /src="a.png"/);
  assert.equal(String(files["manual/a.png"]), "picture");
});

test("two files never become one page", (t) => {
  const files = { "README.md": "", "docs/a-b.md": "", "docs/a_b.md": "" };
  assert.throws(() => built(t, files), /both become manual\/a-b.html/);
});
