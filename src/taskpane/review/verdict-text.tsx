import type { ReactElement } from "react";
import type { Verdict } from "../../core/report/report";
import type { Settings } from "../../core/settings";
import { STORIES } from "../fix/form/scope-section";
import { nameOfKind } from "../fix/kind-names";
import { Quiet } from "../shell/controls/small-text";

export const titleOfVerdict = ({ ready }: Verdict): string => (ready ? "Ready to send" : "Not ready to send");

export const blockersOf = ({ blocking }: Verdict): string => blocking.map(({ label }) => label).join(", ");

/** What stands in the way or, if nothing does, what was not looked at. */
export function VerdictText({ verdict, settings }: { verdict: Verdict; settings: Settings }): ReactElement {
  if (!verdict.ready) return <div>{blockersOf(verdict)}.</div>;
  const notChecked = [
    ...verdict.notChecked,
    ...(settings.operations.typography ? [] : ["quotation marks and dashes in this language"]),
    ...(settings.skipStories ?? []).map((kind) => STORIES[kind].label.toLowerCase()),
    ...(settings.ignore?.kinds ?? []).map(nameOfKind),
  ];
  return (
    <>
      <div>
        {verdict.cosmetic.length > 0 ? "What is left does not stand in the way." : "Nothing is left to put right."}
      </div>
      <Quiet>Not checked: {new Intl.ListFormat("en-GB").format(notChecked)}.</Quiet>
    </>
  );
}
