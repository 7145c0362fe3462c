import { useMemo, type ReactElement } from "react";
import type { Verdict } from "../../core/report/report";
import { verdictOf } from "../../core/review/verdict";
import { OTHER_LOCALE } from "../../languages/locales";
import { nameOfKind } from "../fix/kind-names";
import type { Prepared } from "../fix/runs";
import { Quiet } from "../shell/controls/small-text";

export const titleOfVerdict = ({ ready }: Verdict): string => (ready ? "Ready to send" : "Not ready to send");

export const blockersOf = ({ blocking }: Verdict): string => blocking.map(({ label }) => label).join(", ");

/** What stands in the way or, if nothing does, what was not looked at. */
export function VerdictText({ verdict, prepared }: { verdict: Verdict; prepared: Prepared }): ReactElement {
  const { settings, plan } = prepared;
  const withIgnored = useMemo(() => verdictOf(plan), [plan]);
  if (!verdict.ready) return <div>{blockersOf(verdict)}.</div>;
  const { typography } = settings.operations;
  const hasConventions = typography && typography.options?.locale !== OTHER_LOCALE;
  const notChecked = [
    ...verdict.notChecked,
    ...(hasConventions ? [] : ["quotation marks and dashes in this language"]),
    ...(settings.ignore?.kinds ?? []).map(nameOfKind),
  ];
  return (
    <>
      <div>
        {verdict.cosmetic.length > 0 ? "What is left does not stand in the way." : "Nothing is left to put right."}
      </div>
      {!withIgnored.ready && <Quiet>Ignored: {blockersOf(withIgnored)}.</Quiet>}
      <Quiet>Not checked: {new Intl.ListFormat("en-GB").format(notChecked)}.</Quiet>
    </>
  );
}
