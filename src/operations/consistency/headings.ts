import { checkedLanguage } from "../../analysis/language";
import { layoutOf } from "../../analysis/lines";
import { headingLevel } from "../../analysis/outline/headings";
import { numbersOf } from "../../analysis/outline/numbers";
import { roleOf } from "../../analysis/roles";
import type { Vocabulary } from "../../analysis/vocabulary";
import { placeOf } from "../../core/document/paragraph";
import { groupBy } from "../../core/helpers/collections";
import type { OperationContext } from "../../core/operation";
import type { Paragraph, Snapshot } from "../../core/snapshot";
import { isRunningText } from "../../text/sentences";
import { isInCapitals } from "../../text/words";
import { oddOnes, usageOf } from "./odd-ones";

type Capitals = "title" | "sentence" | "all";

const DESCRIPTIONS: Record<Capitals, string> = {
  title: "a capital on each main word",
  sentence: "a capital on the first word only",
  all: "capitals throughout",
};
/** A word that does not start the heading, or a part of it after a colon, a dash or a bracket. */
const LATER_WORD = /(?<=[\p{L},&] )\p{L}+(?![\p{L}\d_]|\.\p{L})/gu;
/** Style guides differ on shorter words. */
const SHORTEST_MAIN_WORD = 4;
const LONGEST_ABBREVIATION = 6;

/** Reports the heading that is capitalised unlike the others of its level. */
export function checkHeadings({ snapshot, finding }: OperationContext, words: Vocabulary): void {
  const headings = snapshot.paragraphs.filter(
    (each) => each.story === 0 && headingLevel(snapshot, each) !== undefined && roleOf(snapshot, each) === "heading",
  );
  const language = checkedLanguage(snapshot);
  const hasTitleCase = language && !language.capitalisesNouns;
  const capitalsOf = (heading: Paragraph): Capitals | undefined => {
    const title = titleOf(snapshot, heading);
    if (layoutOf(heading).allCaps || isRunningText(title)) return undefined;
    const isPlainWord = (word: string): boolean =>
      word.length > LONGEST_ABBREVIATION || (/\s/.test(title) && usageOf(word, words) === "common");
    if (isInCapitals(title)) return title.match(/\p{L}{4,}/gu)?.some(isPlainWord) ? "all" : undefined;
    const later = title.replace(/\(.*\)|["“‘].*["”’]/g, "").match(LATER_WORD) ?? [];
    const main = later.filter(
      (word) => word.length >= SHORTEST_MAIN_WORD && !words.lexicon.is(["smallWords", "prepositions"], word),
    );
    if (!hasTitleCase || main.some((word) => word === word.toLowerCase())) return "sentence";
    const usages = later.filter((word) => /^\p{Lu}\p{Ll}+$/u.test(word)).map((word) => usageOf(word, words));
    const count = (usage: string): number => usages.filter((each) => each === usage).length;
    return count("common") > 0 && count("common") >= count("name") ? "title" : undefined;
  };
  for (const fellows of groupBy(headings, (each) => `${headingLevel(snapshot, each)} ${each.style}`).values()) {
    const { usual, odd } = oddOnes(fellows, capitalsOf);
    for (const heading of odd) {
      const own = capitalsOf(heading)!;
      const how =
        own === "sentence" ? (usual === "all" ? "small letters" : "a main word without a capital") : DESCRIPTIONS[own];
      const others = usual === "sentence" && own === "all" ? "small letters" : DESCRIPTIONS[usual!];
      const message = `The heading “${heading.text.trim()}” has ${how}. Others of its level have ${others}.`;
      finding(message, placeOf(heading), { rule: "heading" });
    }
  }
}

function titleOf(snapshot: Snapshot, { id, text }: Paragraph): string {
  return (numbersOf(snapshot).in(id).at(-1)?.rest ?? text).trim();
}
