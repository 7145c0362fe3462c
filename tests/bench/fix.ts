import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { book, glossaryOf, KEYWORD, reviewedBook } from "./book";
import { medians, seconds } from "./timing";

const CLI = path.join(__dirname, "../../dist/cli.js");
const PRINT_PEAK_MEMORY = 'process.on("exit", () => console.error(process.resourceUsage().maxRSS));';

/** Whole processes of `docfixer fix`, with the four operations. */
export async function benchmarkFix() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "docfixer-bench-"));
  const files = {
    "900.docx": book(900),
    "900-reviewed.docx": reviewedBook(900),
    "9000.docx": book(9000),
    "10.txt": glossaryOf(10),
    "1000.txt": glossaryOf(1000),
    "keywords.txt": KEYWORD,
    "peak.js": PRINT_PEAK_MEMORY,
  };
  const run = (command: string, words: string[]) => {
    const result = spawnSync(command, words, { cwd: folder, encoding: "utf8" });
    if (result.status !== 0) throw new Error(`${command} failed: ${result.error ?? result.stderr}`);
    return result;
  };
  const fix = (pages: number, terms: number, nodeFlags: string[] = [], file = `${pages}.docx`) => {
    const flags = `--tags [[ ]] --terms-file ${terms}.txt --keywords keywords.txt --keyword-color cyan --blank-lines`;
    const result = run(process.execPath, [...nodeFlags, CLI, "fix", file, ...flags.split(" "), "--out", "out.docx"]);
    fs.rmSync(path.join(folder, "out.docx"));
    if (!result.stdout.includes(`${(pages * 5).toLocaleString("en-US")} changes`)) throw new Error(result.stdout);
    return result;
  };
  const check = () => {
    const { status, stdout } = spawnSync(process.execPath, [CLI, "check", "900.docx"], {
      cwd: folder,
      encoding: "utf8",
    });
    if (status !== 1) throw new Error(stdout);
  };
  const clean = (file: string) => {
    run(process.execPath, [CLI, "clean", file, "--out", "out.docx"]);
    fs.rmSync(path.join(folder, "out.docx"));
  };
  const profile = `-env:UserInstallation=${pathToFileURL(path.join(folder, "profile"))}`;
  const resave = () => run("soffice", [profile, "--headless", "--convert-to", "docx", "--outdir", "saved", "900.docx"]);

  try {
    for (const [name, content] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), content);
    const hasOffice = spawnSync("soffice", ["--version"]).status === 0;
    // Its first start creates the profile.
    if (hasOffice) resave();
    const [many, few, general, cleaning, fixingReviewed, cleaningReviewed, office] = await medians(5, [
      () => fix(900, 1000),
      () => fix(900, 10),
      check,
      () => clean("900.docx"),
      () => fix(900, 1000, [], "900-reviewed.docx"),
      () => clean("900-reviewed.docx"),
      ...(hasOffice ? [resave] : []),
    ]);
    let peak = 0;
    const [large] = await medians(3, [
      () => (peak = Math.max(peak, Number(fix(9000, 1000, ["-r", "./peak.js"]).stderr))),
    ]);
    return [
      {
        measure: "900 pages, 4,500 changes, against LibreOffice loading and saving them",
        result: hasOffice
          ? `1/${(office / many).toFixed(1)} (${seconds(many)} against ${seconds(office)})`
          : "soffice is not installed",
        target: "at most 1/8",
      },
      {
        measure: "1,000 terms against 10, same hits",
        result: `${(many / few).toFixed(2)} times`,
        target: "at most 1.3",
      },
      { measure: "The general check against fix", result: `${(general / many).toFixed(2)} times`, target: "at most 2" },
      {
        measure: "A clean copy against fix, and the same for the book after a review",
        result: `${(cleaning / many).toFixed(2)} and ${(cleaningReviewed / fixingReviewed).toFixed(2)} times`,
        target: "at most 1",
      },
      { measure: "9,000 pages against 900", result: `${(large / many).toFixed(1)} times`, target: "at most 11" },
      { measure: "Peak memory for 9,000 pages", result: `${(peak / 2 ** 20).toFixed(2)} GB`, target: "under 1.5 GB" },
    ];
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
