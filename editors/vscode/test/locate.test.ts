import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { type TestContext, test } from "node:test";
import { locateServer } from "../src/locate";

const needsShell = { skip: process.platform === "win32" };

/** Makes an extension folder whose server is a shell script. */
function extensionWith(t: TestContext, script: string, mode = 0o755) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "curvels locate "));
  t.after(() => fs.rmSync(folder, { recursive: true }));
  const program = path.join(folder, "server", "curvels");
  fs.mkdirSync(path.dirname(program));
  fs.writeFileSync(program, `#!/bin/sh\n${script}\n`, { mode });
  return { folder, program };
}

test("takes the server inside the extension, unless the setting names another", needsShell, async (t) => {
  const [inside, other] = [extensionWith(t, "echo curvels 1"), extensionWith(t, "echo curvels 2")];
  assert.equal(await locateServer("", inside.folder), inside.program);
  assert.equal(await locateServer(` ${other.program} `, inside.folder), other.program);
});

test("a wrong setting is an error, never a silent fallback", needsShell, async (t) => {
  const { folder } = extensionWith(t, "echo curvels 1");
  await assert.rejects(locateServer(path.join(folder, "absent"), folder), /was not found\. Correct curvels\.serverPath/);
  await assert.rejects(locateServer("bin/curvels", folder), /is not absolute/);
});

test("says what is wrong with a server that does not run", needsShell, async (t) => {
  await assert.rejects(locateServer("", extensionWith(t, "", 0o644).folder), /is not an executable file\. Run 'make install'/);
  await assert.rejects(locateServer("", extensionWith(t, "exit 3").folder), /does not run on this machine/);
  await assert.rejects(locateServer("", extensionWith(t, "echo hello").folder), /is some other program/);
});
