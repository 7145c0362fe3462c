import type { Definition, GlossaryNote, Name } from "./definition";
import { namesIn } from "./names";
import { parseGlossaryList } from "./typed-list";

/** Reads a glossary that was typed, pasted or loaded from a file. */
export function readGiven(text: string): { definitions: Definition[]; notes: GlossaryNote[] } {
  const { entries, warnings } = parseGlossaryList(text);
  const quoted = new Set(Array.from(text.matchAll(/^\s*[“„«]\s?([^”“»\n]+?)\s?[”“»]/gm), (match) => match[1]));
  const definitions = entries.map(({ first, second }): Definition => ({
    ...nameOf(first),
    isQuoted: quoted.has(first),
    // The apostrophe that keeps Excel from running a cell as a formula.
    definition: second.replace(/^'(?=[-=+@])/, ""),
    form: "entry",
    extent: [],
  }));
  return { definitions, notes: warnings.map((warning) => ({ message: `Glossary: ${warning}`, rule: "list" })) };
}

/** Whatever the user lists is a term as it stands; a second name in it counts too. */
function nameOf(first: string): Name {
  const term = first.replace(/^'(?=[-=+@])/, "");
  const names = /[(“"]| or /.test(term) ? namesIn(term) : [];
  const aliases = names.flatMap((name) => [name.term, ...(name.aliases ?? [])]).filter((name) => name !== term);
  return { term, aliases: aliases.length > 1 ? aliases : undefined };
}
