import fs from "node:fs";
import path from "node:path";
import { readMarkdown } from "../../scripts/build/markdown";

export const ROOT = path.join(__dirname, "../..");

/** Whether the file exists and, if the address ends in an anchor, has that heading. `from` is the file that links. */
export function leadsSomewhere(address: string, from = "README.md"): boolean {
  const [name, anchor] = decodeURI(address).split("#");
  const file = path.join(ROOT, name ? path.join(path.dirname(from), name) : from);
  return fs.existsSync(file) && (!anchor || readMarkdown(file).anchors.includes(anchor));
}
