// Finds the server and checks that it runs, so that a failure can be explained.
import { execFile } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { promisify } from "node:util";

const PROGRAM = process.platform === "win32" ? "curvels.exe" : "curvels";
const REINSTALL = "Run 'make install' in a clone of curvels, or set curvels.serverPath to the program.";
const CORRECT_SETTING = "Correct curvels.serverPath, or clear it to use the server inside the extension.";

/** Returns the program to start, or throws an error that says what to do. */
export async function locateServer(setting: string, extensionPath: string): Promise<string> {
  const configured = setting.trim().replace(/^~(?=[/\\])/, () => os.homedir());
  const bundled = path.join(extensionPath, "server", PROGRAM);
  const program = configured || (fs.existsSync(bundled) ? bundled : PROGRAM);
  if (!path.isAbsolute(program) && path.basename(program) !== program) {
    throw new Error(`The path of the curvels server, ${program}, is not absolute. ${CORRECT_SETTING}`);
  }
  const fault = await faultOf(program);
  if (fault) {
    throw new Error(`The curvels server (${program}) ${fault}. ${configured ? CORRECT_SETTING : REINSTALL}`);
  }
  return program;
}

async function faultOf(program: string): Promise<string | undefined> {
  try {
    const { stdout } = await promisify(execFile)(program, ["version"], { timeout: 30_000, windowsHide: true });
    return stdout.startsWith("curvels") ? undefined : "is some other program";
  } catch (error) {
    const { code, killed } = error as { code?: string | number; killed?: boolean };
    if (code === "ENOENT") {
      return "was not found";
    }
    if (code === "EACCES") {
      return "is not an executable file";
    }
    return killed ? "does not answer" : "does not run on this machine";
  }
}
