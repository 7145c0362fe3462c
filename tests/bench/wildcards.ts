import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { buildDocx } from "../support/markup";
import { medians, seconds } from "./timing";
import { OFF_STYLE, PLAIN_ROWS, WILDCARD_ROWS } from "./wildcard-rows";

const CLI = path.join(__dirname, "../../dist/cli.js");
const REPEATS = { "(*^13)\\1": "paragraphs.txt", "(<*>) \\1>": "words.txt" };

const COMMON = `the and to of a he was in it that she his her had with you for not at as on but they said be were all
  from by there would one so what when no out up into been could then them little down over know like time again before
  very about house never through thought looked came went door night room eyes hand old long away nothing morning`;
const SYLLABLES = "ta ne ri so lu mi ka do pe an or es it un bra cle sti mon ver al th wh ou gh ing ed ly ck".split(
  " ",
);
const NAMES = ["Anna", "Hale", "Finch", "Tom", "Moss", "London", "Agnes", "I"];
/** In every 200 paragraphs, empty lines follow one, and one is typed twice. */
const AFTER: Record<number, (text: string) => string[]> = { 50: () => ["", "", ""], 150: (text) => [text] };

/** A million characters in 4,000 paragraphs, with speech, names, and now and then a slip. */
export function novel(): Uint8Array {
  let seed = 1;
  const random = (below: number) => (seed = (seed * 48271) % 0x7fffffff) % below;
  /** The earlier in the list, the more often. */
  const pick = (list: string[]) => list[random(1 + random(list.length))];
  const some = (count: number, make: () => string) => Array.from({ length: count }, make);
  const common = COMMON.split(/\s+/);
  const rare = some(8000, () => some(2 + random(3), () => SYLLABLES[random(SYLLABLES.length)]).join(""));
  let previous = "";
  const word = (): string => {
    const odds = random(1000);
    const list = odds < 8 ? OFF_STYLE : odds < 15 ? NAMES : odds < 600 ? common : rare;
    const chosen = pick(list);
    return chosen === previous ? word() : (previous = chosen);
  };
  const clause = () => some(3 + random(8), word).join(" ");
  const sentence = () =>
    some(1 + random(3), clause)
      .join(", ")
      .replace(/./, (first) => first.toUpperCase()) + pick([..."...?!"]);
  const speech = () => `“${sentence()}” said ${pick(NAMES)}.`;
  const narrative = () => `${some(1 + random(7), sentence).join(" ")} <i>${sentence()}</i>`;
  const paragraphs = some(4000, () => (random(5) < 2 ? speech() : narrative()));
  return buildDocx(paragraphs.flatMap((text, index) => [text, ...(AFTER[index % 200]?.(text) ?? [])]));
}

/** Whole processes of `docfixer fix --replace`, against the same with a plain list. */
export async function benchmarkWildcards() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "docfixer-bench-"));
  const write = (name: string, content: string | Uint8Array) => fs.writeFileSync(path.join(folder, name), content);
  const fix = (list: string, ...flags: string[]) => {
    const words = [CLI, "fix", "novel.docx", "--replace", list, ...flags, "--out", "out.docx"];
    const { status, stdout, stderr } = spawnSync(process.execPath, words, { cwd: folder, encoding: "utf8" });
    if (status !== 0) throw new Error(stderr);
    fs.rmSync(path.join(folder, "out.docx"));
    return /[\d,]+ changes/.exec(stdout)![0];
  };
  try {
    write("novel.docx", novel());
    write("plain.txt", PLAIN_ROWS.join("\n"));
    write("wildcards.txt", WILDCARD_ROWS.join("\n"));
    for (const [pattern, name] of Object.entries(REPEATS)) write(name, `${pattern}\t\\1`);
    const changes: string[] = [];
    const lists = [
      ["plain.txt"],
      ...["wildcards.txt", ...Object.values(REPEATS)].map((name) => [name, "--replace-patterns"]),
    ];
    const [plain, ...others] = await medians(
      5,
      lists.map(
        ([list, ...flags], index) =>
          () =>
            (changes[index] = fix(list, ...flags)),
      ),
    );
    const measures = [`${WILDCARD_ROWS.length} wildcard rows`, ...Object.keys(REPEATS).map((each) => `\`${each}\``)];
    return others.map((time, index) => ({
      measure: `${measures[index]} (${changes[index + 1]}) on a novel, against ${PLAIN_ROWS.length} plain rows (${changes[0]})`,
      result: `${(time / plain).toFixed(1)} times (${seconds(time)} against ${seconds(plain)})`,
      target: index === 0 ? "at most 3" : "not refused",
    }));
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
