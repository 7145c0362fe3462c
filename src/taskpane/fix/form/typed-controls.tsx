import { Input, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { HIGHLIGHT_NAMES, highlightNamed, HIGHLIGHTS } from "../../../core/document/colors";
import { CompactCheckbox, CompactSelect } from "../../shell/controls/compact-controls";
import type { ControlProps } from "./control-props";

const useStyles = makeStyles({
  // The width only says when fields wrap: each fills its share of the line.
  short: { width: "116px", minWidth: "100%" },
  withSwatch: { display: "flex", alignItems: "center", columnGap: "6px", "> :last-child": { flexGrow: 1 } },
  swatch: {
    flexShrink: 0,
    width: "16px",
    height: "16px",
    borderRadius: tokens.borderRadiusSmall,
    border: `1px solid ${tokens.colorNeutralStroke1}`,
    forcedColorAdjust: "none",
  },
  picker: { width: "24px", height: "22px", padding: 0, border: "none", background: "none", cursor: "pointer" },
});

export function BooleanControl({ option, value, onChange }: ControlProps<"boolean">): ReactElement {
  return <CompactCheckbox label={option.label} checked={value === true} onChange={onChange} />;
}

export function NumberControl({ option, value, onChange }: ControlProps<"number">): ReactElement {
  return (
    <Input
      className={useStyles().short}
      type="number"
      min={option.min}
      max={option.max}
      value={String(value)}
      // What is not a plain whole number stays as typed, for the error beside it.
      onChange={(_, data) => onChange(/^\d{1,9}$/.test(data.value) ? Number(data.value) : data.value)}
    />
  );
}

export function TextControl({ option, value, onChange }: ControlProps<"text">): ReactElement {
  return (
    <Input
      className={useStyles().short}
      spellCheck={false}
      autoCorrect="off"
      placeholder={option.placeholder}
      value={String(value)}
      onChange={(_, data) => onChange(data.value)}
    />
  );
}

export function ChoiceControl({ option, value, onChange }: ControlProps<"choice">): ReactElement {
  return <CompactSelect value={String(value)} choices={option.choices} onChange={onChange} />;
}

const HIGHLIGHT_CHOICES = HIGHLIGHT_NAMES.map((value) => ({
  value,
  label: value[0]!.toUpperCase() + value.slice(1).replace(/[A-Z]/, (capital) => ` ${capital.toLowerCase()}`),
}));

export function HighlightControl({ option, value, onChange }: ControlProps<"highlight">): ReactElement {
  const styles = useStyles();
  const name = highlightNamed(String(value));
  const choices = option.default === "" ? [{ value: "", label: "None" }, ...HIGHLIGHT_CHOICES] : HIGHLIGHT_CHOICES;
  return (
    <div className={`${styles.withSwatch} ${styles.short}`}>
      <span className={styles.swatch} style={{ backgroundColor: name && HIGHLIGHTS[name] }} />
      <CompactSelect value={name ?? ""} choices={choices} onChange={onChange} />
    </div>
  );
}

export function ColorControl({ option, value, onChange }: ControlProps<"color">): ReactElement {
  const styles = useStyles();
  const text = String(value);
  return (
    <Input
      className={styles.short}
      spellCheck={false}
      placeholder="Unchanged"
      value={text}
      onChange={(_, data) => onChange(data.value)}
      contentAfter={
        <input
          className={styles.picker}
          type="color"
          aria-label={`Pick: ${option.label}`}
          value={/^#[0-9a-f]{6}$/i.test(text) ? text : "#000000"}
          onChange={(event) => onChange(event.target.value.toUpperCase())}
        />
      }
    />
  );
}
