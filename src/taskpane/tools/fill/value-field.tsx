import { Field, makeStyles, Textarea } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { counted } from "../../../core/report/report";
import { findChoice, parseYesNo } from "../../../fields/document/form-choices";
import { CompactCheckbox, CompactSelect } from "../../shell/controls/compact-controls";
import { SmallLink } from "../../shell/controls/small-text";
import type { Box } from "./boxes";

const MOST_ROWS = 5;

const useStyles = makeStyles({
  field: { gridTemplateColumns: "minmax(0, 1fr)", overflowWrap: "anywhere" },
  text: { minHeight: "22px", height: "auto", paddingTop: "3px", paddingBottom: "1px" },
});

interface TextBoxProps {
  value: string;
  disabled?: boolean;
  onChange(value: string): void;
}

/** One line high until the value has more. */
export function TextBox({ value, disabled, onChange }: TextBoxProps): ReactElement {
  const rows = Math.min(MOST_ROWS, value.split(/[\r\n]/).length);
  return (
    <Textarea
      size="small"
      rows={rows}
      value={value}
      disabled={disabled}
      textarea={{ className: useStyles().text }}
      onChange={(_, data) => onChange(data.value)}
    />
  );
}

interface ValueFieldProps {
  box: Box;
  value: string;
  onChange(value: string): void;
  /** Asks for a box for each of its places. */
  onSeparate(): void;
}

export function ValueField({ box, value, onChange, onSeparate }: ValueFieldProps): ReactElement {
  const styles = useStyles();
  const { fillable, caption: label, remark } = box;
  const { kind, input, choices = [], places, obstacle } = fillable;
  if (input === "checkbox" && !obstacle) {
    return (
      <CompactCheckbox
        label={label}
        checked={parseYesNo(value) === true}
        onChange={(checked) => onChange(checked ? "yes" : "no")}
      />
    );
  }
  const remarks = [remark, input === "date" && "A date, such as 2030-12-31", places > 1 && counted(places, "place")];
  const text = remarks.filter(Boolean).join("; ");
  const hint =
    places > 1 && kind !== "property" ? (
      <>
        {text}.{" "}
        <SmallLink inline onClick={onSeparate}>
          Fill them separately
        </SmallLink>
      </>
    ) : (
      text || undefined
    );
  const listed = choices.map((each) => ({ shown: each, stored: each }));
  const chosen = findChoice(listed, value)?.shown ?? value;
  return (
    <Field className={styles.field} size="small" label={label} hint={obstacle ?? hint}>
      {input === "choice" && !obstacle ? (
        <CompactSelect
          value={chosen}
          choices={[...new Set([...choices, chosen])].map((each) => ({ value: each, label: each }))}
          onChange={onChange}
        />
      ) : (
        <TextBox value={value} disabled={obstacle !== undefined} onChange={onChange} />
      )}
    </Field>
  );
}
