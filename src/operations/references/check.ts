import { lexiconOf } from "../../analysis/language";
import type { OperationContext, Pass } from "../../core/operation";
import { partNamer } from "../../text/part-numbers";
import { checkUnmentioned } from "./captions";
import { checkFields } from "./fields";
import { type Mention, mentionsIn } from "./mentions";
import { checkSequences } from "./sequences";
import { checkTargets } from "./targets";
import { checkTitles } from "./titles";
import { ownMentions } from "./whose";

export function create(context: OperationContext): Pass[] {
  const { snapshot } = context;
  const nameOf = partNamer(lexiconOf(snapshot));
  let mentions: Mention[] = [];
  return [
    {
      end() {
        // What is out of scope still mentions figures, and shows how the document refers to things.
        mentions = snapshot.paragraphs.flatMap((paragraph) => mentionsIn(snapshot, paragraph, nameOf));
      },
    },
    {
      end() {
        const own = ownMentions(snapshot, mentions);
        checkTargets(context, own, mentions);
        checkTitles(context, [...own.keys()]);
        checkFields(context);
        checkSequences(context);
        checkUnmentioned(context, mentions);
      },
    },
  ];
}
