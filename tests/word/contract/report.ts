import { messageOf } from "../../../src/core/errors";
import type { Capability } from "../../../src/core/host";
import { platform, whyNot } from "../../../src/word/capabilities";
import { CHECKS, runCheck } from "./checks";
import { QUESTIONS } from "./questions";
import { inScratch, isEmptyDocument, NotEmpty, type Scratch } from "./scratch";

/** Runs every check and asks every question, printing the report line by line. */
export async function runContract(print: (line: string) => void): Promise<void> {
  if (!(await isEmptyDocument())) return print(new NotEmpty().message);
  let failed = 0;
  const attempt = async (
    { name, lines, needs = [] }: { name: string; lines: string[]; needs?: Capability[] },
    work: (scratch: Scratch) => Promise<string>,
  ) => {
    const lack = needs.map(whyNot).find(Boolean);
    const result = lack
      ? `not run. ${lack}`
      : await inScratch(lines, work).catch((error) => {
          if (error instanceof NotEmpty) throw error;
          return `FAILED. ${messageOf(error)}`;
        });
    if (result.includes("FAILED")) failed++;
    print(`- ${name}: ${result}`);
  };

  print(`Word ${Office.context.diagnostics?.version ?? ""} on ${platform()}, ${Office.context.displayLanguage}`);
  try {
    print("\nWord and the file host agree on");
    for (const check of CHECKS) {
      await attempt(check, async (scratch) => {
        const problem = await runCheck(check, scratch);
        return problem ? `FAILED. ${problem}` : "ok";
      });
    }
    print("\nUnknowns");
    for (const question of QUESTIONS) {
      await attempt(question, async (scratch) => {
        if (await question.ask(scratch)) return "yes";
        return question.assumed ? "no. FAILED: the host relies on this." : "no";
      });
    }
    print(`\nFinished: ${failed} failed.`);
  } catch (error) {
    print(`\nStopped, because the document is no longer empty. ${messageOf(error)}`);
  }
}
