import type { ReactElement } from "react";
import type { Advice, Plan } from "../../core/plan";
import { counted } from "../../core/report/report";
import { useFix } from "../fix/fix-controller";
import { STORIES } from "../fix/form/scope-section";
import { pagesIn, withOption } from "../fix/form-state";
import type { Review } from "../fix/runs";
import { Disclosure } from "../shell/controls/disclosure";
import { Note } from "../shell/controls/note";
import { SmallLink } from "../shell/controls/small-text";

/** What the options, which are on another screen, have kept the check from. */
function limitsOf({ prepared: { settings } }: Review): string[] {
  const { pages, pageMode } = pagesIn(settings);
  const parts = settings.skipStories?.map((kind) => STORIES[kind].label.toLowerCase()) ?? [];
  return [
    ...(pages
      ? [
          `Line breaks are ${pageMode === "exclude" ? "left alone" : "removed only"} on ${/^\d+$/.test(String(pages).trim()) ? "page" : "pages"} ${pages}.`,
        ]
      : []),
    ...(parts.length > 0 ? [`Not looked at: ${parts.join(", ")}.`] : []),
  ];
}

export function ReviewNotes({ review, plan, notes }: { review: Review; plan: Plan; notes: string[] }): ReactElement {
  const fix = useFix();
  const { refusal, omission, prepared } = review;
  const limits = prepared.isCheck ? limitsOf(review) : [];
  const follow = async ({ operation, option }: Advice): Promise<void> => {
    const isRevised = await fix.reviewer.revise(review, withOption(prepared.settings, operation, option, true));
    if (isRevised) fix.form.change((settings) => withOption(settings, operation, option, true));
  };
  const listed = notes.map((note) => {
    const advice = plan.advice?.find((each) => each.note === note);
    return (
      <Note key={note}>
        {note}{" "}
        {advice && (
          <SmallLink inline onClick={() => follow(advice)}>
            Do that
          </SmallLink>
        )}
      </Note>
    );
  });
  return (
    <>
      {[refusal, omission].map(
        (text) =>
          text && (
            <Note key={text} intent="warning">
              {text}
            </Note>
          ),
      )}
      {limits.length > 0 && (
        <Note>
          {limits.join(" ")}{" "}
          <SmallLink inline onClick={() => fix.show("form")}>
            Change in All options
          </SmallLink>
        </Note>
      )}
      {/* A preview's notes may say why it is empty. The check's would only push its findings out of sight. */}
      {prepared.isCheck && listed.length > 0 ? (
        <Disclosure label={`${counted(listed.length, "note")} on this check`}>{listed}</Disclosure>
      ) : (
        listed
      )}
    </>
  );
}
