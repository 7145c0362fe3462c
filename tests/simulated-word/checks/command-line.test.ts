import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { NODE_ENVIRONMENT } from "../../../src/cli/environment";
import { buildDocx, showDocx } from "../../support/markup";
import { simulate } from "../command-line";

async function run(...args: string[]) {
  let printed = "";
  const print = (text) => (printed += text);
  const status = await simulate(args, { ...NODE_ENVIRONMENT, out: print, err: print });
  return { status, printed };
}

test("fix goes through Word and reports its syncs", async () => {
  const folder = mkdtempSync(join(tmpdir(), "simulate-"));
  const [input, output] = [join(folder, "in.docx"), join(folder, "out.docx")];
  try {
    writeFileSync(input, buildDocx(["a", "", "b"]));
    const { status, printed } = await run(
      "--platform",
      "web",
      "fix",
      input,
      "--blank-lines",
      "--json",
      "--out",
      output,
    );
    expect([status, JSON.parse(printed).word.writingSyncs]).toEqual([0, 1]);
    expect(showDocx(readFileSync(output))).toEqual(["a", "b"]);
  } finally {
    rmSync(folder, { recursive: true });
  }
});

test("an unknown platform is refused", async () => {
  expect(await run("--platform=amiga", "check")).toEqual({
    status: 2,
    printed: expect.stringContaining("windows|mac|web|2019"),
  });
});
