import { Button, Input, makeStyles, Textarea } from "@fluentui/react-components";
import { useEffect, useRef, type ReactElement } from "react";
import { counted } from "../../../core/report/report";
import { CompactSelect } from "../../shell/controls/compact-controls";
import { Disclosure } from "../../shell/controls/disclosure";
import { ViewHeading } from "../../shell/controls/headings";
import { Quiet } from "../../shell/controls/small-text";
import { TabLayout } from "../../shell/frame/tab-layout";
import { useStore } from "../../shell/state/store";
import { Line, NameSelect, SmallButton, SmallField } from "../form/parts";
import { useMerge } from "../merge-controller";
import { DraftsElsewhere } from "./drafts-elsewhere";
import { type MailChoices, useMail } from "./mail-controller";

const LETTER_PLACES = [
  { value: "body", label: "The body of the message" },
  { value: "attached", label: "Attached to a covering text" },
  { value: "both", label: "The body, and attached too" },
];
const RARE = ["cc", "bcc", "replyTo", "files"] as const;

const useStyles = makeStyles({
  pattern: { display: "grid", gridTemplateColumns: "minmax(0, 1fr) 80px", columnGap: "4px", alignItems: "start" },
  add: { display: "grid", marginTop: "22px" },
});

export function ComposeView({ columns }: { columns: readonly string[] }): ReactElement {
  const [merge, mail] = [useMerge(), useMail()];
  const choices = useStore(mail.choices);
  const refused = useStore(mail.refusal)?.field?.option;
  const countSet = RARE.filter((option) => choices[option] !== "").length;
  return (
    <TabLayout
      footer={
        <Button appearance="primary" onClick={() => mail.prepare()}>
          Preview messages
        </Button>
      }
    >
      <ViewHeading onBack={() => merge.showForm()}>Write the e-mail</ViewHeading>
      <DraftsElsewhere />
      <PatternField option="to" label="To" columns={columns} />
      <PatternField option="subject" label="Subject" columns={columns} />
      <SmallField label="The letter is">
        <CompactSelect
          choices={LETTER_PLACES}
          value={choices.letter}
          onChange={(letter) => mail.choose({ letter: letter as MailChoices["letter"] })}
        />
      </SmallField>
      {choices.letter === "attached" && <PatternField option="text" label="Covering text" columns={columns} />}
      <Disclosure
        label={`Copies and attachments${countSet > 0 ? ` (${countSet} set)` : ""}`}
        mustShow={RARE.some((option) => option === refused)}
      >
        <PatternField option="cc" label="Cc" columns={columns} />
        <PatternField option="bcc" label="Bcc" columns={columns} />
        <PatternField option="replyTo" label="Reply to" columns={columns} />
        <PatternField option="files" label="Files to attach" columns={columns} />
        <Line>
          <SmallButton onClick={() => mail.addFiles()}>Supply files…</SmallButton>
          {choices.supplied.length > 0 && (
            <>
              <Quiet>{counted(choices.supplied.length, "file")}</Quiet>
              <SmallButton onClick={() => mail.choose({ supplied: [] })}>Remove</SmallButton>
            </>
          )}
        </Line>
      </Disclosure>
      <Quiet>Type text, or add a column in braces. Nothing is sent until you confirm it.</Quiet>
    </TabLayout>
  );
}

interface PatternFieldProps {
  option: "to" | "subject" | "text" | (typeof RARE)[number];
  label: string;
  columns: readonly string[];
}

/** Text, with a list beside it that puts a column in at the cursor. */
function PatternField({ option, label, columns }: PatternFieldProps): ReactElement {
  const styles = useStyles();
  const mail = useMail();
  const text = useStore(mail.choices)[option];
  const refusal = useStore(mail.refusal);
  const problem = refusal?.field?.option === option ? refusal.message : undefined;
  const input = useRef<HTMLInputElement & HTMLTextAreaElement>(null);
  useEffect(() => {
    if (!problem) return;
    // Only once the task has let go of the pane.
    const timer = setTimeout(() => input.current?.focus());
    return () => clearTimeout(timer);
  }, [problem]);
  const add = (column: string): void => {
    const [start, end] = [input.current?.selectionStart ?? text.length, input.current?.selectionEnd ?? text.length];
    mail.choose({ [option]: `${text.slice(0, start)}{${column}}${text.slice(end)}` });
  };
  const control = {
    ref: input,
    value: text,
    spellCheck: option === "subject" || option === "text",
    onChange: (_: unknown, { value }: { value: string }) => mail.choose({ [option]: value }),
  };
  return (
    <div className={styles.pattern}>
      <SmallField label={label} validationMessage={problem}>
        {option === "text" ? <Textarea {...control} rows={6} resize="vertical" /> : <Input {...control} />}
      </SmallField>
      <div className={styles.add}>
        <NameSelect
          aria-label={`Add a column to ${label}`}
          names={columns}
          others={[{ value: "", label: "Add…" }]}
          value=""
          onChange={add}
        />
      </div>
    </div>
  );
}
