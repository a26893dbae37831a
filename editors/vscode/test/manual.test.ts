import assert from "node:assert/strict";
import fs from "node:fs";
import { test } from "node:test";
import { contributes } from "../package.json";

const manual = fs.readFileSync("../../docs/editor.md", "utf8");

test("the manual lists every setting with its default", () => {
  for (const [name, setting] of Object.entries(contributes.configuration.properties)) {
    assert.ok(manual.includes(`| \`${name}\` | \`${JSON.stringify(setting.default)}\` |`), name);
  }
});

test("the manual lists every command", () => {
  for (const { command, title } of contributes.commands) {
    assert.ok(manual.includes(`| ${title} | \`${command}\` |`), command);
  }
});
