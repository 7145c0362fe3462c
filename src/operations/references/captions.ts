import { numbersOf } from "../../analysis/outline/numbers";
import { placeOf } from "../../core/document/paragraph";
import { groupBy } from "../../core/helpers/collections";
import type { OperationContext } from "../../core/operation";
import { keyOf } from "../../text/part-numbers";
import type { Mention } from "./mentions";

/** Reports a figure or table that the text never mentions, where it mentions at least half of them. */
export function checkUnmentioned({ snapshot, finding }: OperationContext, mentions: Mention[]): void {
  const captions = numbersOf(snapshot).parts.filter(({ family }) => family === "caption");
  for (const [stem, parts] of groupBy(captions, (part) => part.stem)) {
    const byKey = groupBy(parts, ({ steps }) => withoutPanel(steps));
    const keys = [...byKey.keys()];
    const mentioned = new Set<string>();
    for (const { references } of mentions.filter((each) => each.family === "caption" && each.stem === stem)) {
      for (const [index, { steps, endsRange }] of references.entries()) {
        const key = withoutPanel(steps);
        const from = endsRange ? keys.indexOf(withoutPanel(references[index - 1]!.steps)) : -1;
        for (const each of [key, ...(from < 0 ? [] : keys.slice(from, keys.indexOf(key) + 1))]) mentioned.add(each);
      }
    }
    const left = keys.filter((key) => !mentioned.has(key));
    if (left.length * 2 > keys.length) continue;
    for (const { paragraph, span, text } of left.map((key) => byKey.get(key)!.at(-1)!)) {
      const place = { ...placeOf(paragraph), ...span };
      finding(`“${text}” is never mentioned in the text, though others are.`, place, {
        rule: "unmentioned",
        word: text,
      });
    }
  }
}

/** "2b" is a panel of figure 2. */
function withoutPanel(steps: string[]): string {
  return keyOf(steps).replace(/(?<=\d)\.?[a-z]$/, "");
}
