import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { NODE_ENVIRONMENT } from "../../src/cli/environment";
import { runCli } from "../../src/cli/program";
import { showDocx } from "./markup";

/** A fresh folder for each test, and the command line run in it. "@" in an argument is the folder. */
export function commandLine() {
  let folder: string;
  beforeEach(() => void (folder = fs.mkdtempSync(path.join(os.tmpdir(), "docfixer-"))));
  afterEach(() => fs.rmSync(folder, { recursive: true, force: true }));
  const at = (name: string) => path.join(folder, name);
  return {
    at,
    write(name: string, content: string | Uint8Array) {
      fs.mkdirSync(path.dirname(at(name)), { recursive: true });
      fs.writeFileSync(at(name), content);
    },
    /** Windows lets anybody make a junction, which leads to a folder, but only some make other links. */
    linkToFolder: (name: string, target: string) => fs.symlinkSync(at(target), at(name), "junction"),
    show: (name: string) => showDocx(fs.readFileSync(at(name))),
    list: (name = "") => fs.readdirSync(at(name)).sort(),
    async run(words: string | string[], environment = {}) {
      const result = { code: 0, out: "", err: "" };
      const inFolder = (word) => folder + word.slice(1).replaceAll("/", path.sep);
      const argv = (Array.isArray(words) ? words : words.split(" ")).map((word) => word.replace(/^@.*/, inFolder));
      const out = (text) => (result.out += text);
      const err = (text) => (result.err += text);
      result.code = await runCli(argv, { ...NODE_ENVIRONMENT, out, err, ...environment });
      return result;
    },
  };
}
