import { type Role, roleOf } from "../../analysis/roles";
import { isAboutCode } from "../../analysis/roles/code";
import type { Paragraph, Snapshot } from "../../core/snapshot";
import { mayBeListing } from "../../text/code/lines";
import { lineAt } from "../../text/lines";
import type { Replacement } from "./rule";

/** Where spaces, dots and hyphens may be layout, and spellings someone else's. */
const DOUBT_IN: Partial<Record<Role, string>> = {
  "form line": "This is a line of a form, where spaces, dots and hyphens may be room to write in.",
  "typed table": "This is a typed table, whose columns could move.",
  "reference entry": "This is a reference, which follows its source and its own style.",
};
const MAY_BE_CODE = "This line may be code.";
const MAY_BE_ROOM = "So many spaces may be room to write in, or line something up.";

/** What can be exchanged without moving or respelling anything. */
const MARKS_AND_SPACES = /["'“”„‘’‚«»‹›´\s]/g;

/** Why a change that is right in running text may not be wanted at its place. */
export function doubtAbout(replacements: Replacement[], paragraph: Paragraph, snapshot: Snapshot): string | undefined {
  const { start } = replacements[0]!;
  const isApostrophe = /^\p{L}'\p{L}/u.test(paragraph.text.slice(start - 1, start + 2));
  if (isApostrophe && replacements.length === 1) return undefined;
  if (mayBeListing(lineAt(paragraph.text, start), () => isAboutCode(snapshot))) return MAY_BE_CODE;
  const pairs = replacements.map((each) => [paragraph.text.slice(each.start, each.end), each.text] as const);
  const spacesLost = Math.max(...pairs.map(([from, to]) => spacesIn(from) - spacesIn(to)));
  if (spacesLost > 2) return MAY_BE_ROOM;
  const keepsRest = pairs.every(
    ([from, to]) => from.replace(MARKS_AND_SPACES, "") === to.replace(MARKS_AND_SPACES, ""),
  );
  return spacesLost <= 0 && keepsRest ? undefined : DOUBT_IN[roleOf(snapshot, paragraph)];
}

function spacesIn(text: string): number {
  return text.replace(/\S/g, "").length;
}
