// Archives a folder beside itself: as .zip for Windows, else as .tar.gz.
//
// usage: archive.mjs FOLDER
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import { ZipFile } from "yazl";

const folder = path.resolve(process.argv[2]);
const name = path.basename(folder);

if (name.includes("-windows-")) {
  const zip = new ZipFile();
  for (const file of fs.readdirSync(folder, { recursive: true })) {
    if (fs.statSync(path.join(folder, file)).isFile()) {
      zip.addFile(path.join(folder, file), `${name}/${file}`);
    }
  }
  zip.end();
  await pipeline(zip.outputStream, fs.createWriteStream(`${folder}.zip`));
} else {
  execFileSync("tar", ["-czf", `${name}.tar.gz`, name], { cwd: path.dirname(folder), stdio: "inherit" });
}
