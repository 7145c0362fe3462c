import { parseGlossaryList } from "../../analysis/glossary/typed-list";
import { loadLanguages } from "../../analysis/language";
import type { OptionValues } from "../../core/options";
import { counted } from "../../core/report/report";
import type { Snapshot } from "../../core/snapshot";

/** A glossary from outside the document. The operations that take one share its flag. */
export const GLOSSARY_OPTION = {
  type: "list",
  default: "",
  placeholder: "Term: definition",
  label: "Glossary",
  flag: "--terms-file <file>",
  describe({ glossary }: OptionValues): { summary: string; warnings: string[] } {
    const { entries, warnings } = parseGlossaryList(String(glossary));
    return { summary: counted(entries.length, "term"), warnings };
  },
  async fromDocument(snapshot: Snapshot): Promise<string> {
    const { glossaryAsList } = await import(/* webpackChunkName: "terms" */ "../../analysis/glossary");
    await loadLanguages(snapshot);
    return glossaryAsList(snapshot);
  },
} as const;

/** The terms in the option that leaves some out. A term may hold a comma, so each line is one. */
export function exceptedTerms(list: string): Set<string> {
  return new Set(list.split(/[\r\n]+/).flatMap((line) => line.trim() || []));
}
