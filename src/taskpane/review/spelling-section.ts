import { groupBy } from "../../core/helpers/collections";
import type { Finding } from "../../core/plan";
import { counted } from "../../core/report/report";
import { entryOfFinding, type Entry } from "../../features/report/entries";
import { consistency } from "../../operations/consistency";
import { replaceListOf, spellingGroups, type Choices, type SpellingGroup } from "../../operations/consistency/choices";
import { fixOf } from "../fix/fix-controller";
import type { Review } from "../fix/runs";
import { textFile } from "../shell/files/files";
import type { Pane } from "../shell/state/pane";
import type { Ticking } from "./ticking";
import { nodeOfPlaces, type TreeNode } from "./tree-nodes";

/** Excel needs it to read a CSV file as UTF-8. */
const BYTE_ORDER_MARK = "\uFEFF";

/** Words that are written in two ways, each with a choice of either form. */
export function spellingSection(
  pane: Pane,
  review: Review,
  entries: readonly Entry[],
  findings: readonly Finding[],
): TreeNode[] {
  const groups = spellingGroups({ changes: entries.flatMap(({ changes }) => changes), findings });
  if (groups.length === 0) return [];
  const { reviewer } = fixOf(pane);
  const entriesBySubject = groupBy([...entries, ...findings.map(entryOfFinding)], ({ subject }) => subject);
  const rules = new Map(
    [...entries.flatMap(({ changes }) => changes), ...findings].map((each) => [each.subject, each.rule]),
  );

  const words = groups.map((group) => {
    const own = entriesBySubject.get(group.subject) ?? [];
    const places = nodeOfPlaces(
      `spelling ${group.subject}`,
      own,
      own.map(({ reason }) => reason),
    );
    const formIn = (ticking: Ticking): string | undefined =>
      ticking.stateOf(places.changes) ? (reviewer.get().spellings[group.subject] ?? group.suggested) : undefined;
    const choice = (label: string, form?: string, detail?: string): TreeNode => ({
      key: `${places.key} choice ${form}`,
      label,
      detail,
      isChosen: (ticking) => formIn(ticking) === form,
      action: () => void reviewer.spell(review, group, form),
    });
    const children = [
      ...group.forms.map(({ text, count }) => choice(`Use “${text}”`, text, timesUsed(group, text, count))),
      choice("Leave as it is"),
      ...places.children!,
    ];
    return { group, formIn, node: { key: places.key, label: group.subject, changes: places.changes, children } };
  });

  const save: Omit<TreeNode, "key"> = {
    label: "Save my choices as a replace list",
    action(ticking) {
      const chosen = words.flatMap(({ group, formIn }) => (formIn(ticking) ? [[group.subject, formIn(ticking)]] : []));
      void pane.notices.catching(() => saveReplaceList(pane, Object.fromEntries(chosen)));
    },
  };
  const kinds = [...groupBy(words, ({ group }) => rules.get(group.subject) ?? "")].map(([rule, ofKind]): TreeNode => {
    const [one, several] = consistency.kinds?.[rule] ?? ["word written two ways", "words written two ways"];
    const children: TreeNode[] = [...ofKind.map(({ node }) => node), { ...save, key: `spelling save ${rule}` }];
    const label = `${ofKind.length} ${ofKind.length === 1 ? one : several}`;
    return { key: `spelling kind ${rule}`, label, changes: children.flatMap(({ changes }) => changes ?? []), children };
  });
  return [{ key: "spelling", label: "Written in two ways", detail: "left until you choose", children: kinds }];
}

function timesUsed({ suggested }: SpellingGroup, form: string, count: number): string {
  const times = `Used ${count === 1 ? "once" : counted(count, "time")} in this document`;
  return form === suggested ? `${times}; suggested` : times;
}

async function saveReplaceList(pane: Pane, choices: Choices): Promise<void> {
  const { notices } = pane;
  notices.clear();
  if (Object.keys(choices).length === 0) return notices.show("info", "Choose a form for at least one word first.");
  await pane.deliver(textFile("House style.csv", BYTE_ORDER_MARK + (await replaceListOf(choices))));
  notices.show("success", "To use the list on another document, load it in All options, under “Replace from a list”.");
}
