import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { useState, type FormEvent, type ReactElement } from "react";
import { InputError, messageOf } from "../../../core/errors";
import { readOptions, type OptionTable, type OptionValues } from "../../../core/options";
import { usePane } from "../../shell/state/pane";
import { createCharacterStyle } from "../document-styles";
import { ControlField, PLAIN_CONTROLS } from "./control-field";

const OPTIONS = {
  name: { type: "text", label: "Style name", default: "" },
  color: { type: "color", label: "Style colour", default: "" },
  bold: { type: "boolean", label: "Bold style", default: true },
  italic: { type: "boolean", label: "Italic style", default: false },
} satisfies OptionTable;

const useStyles = makeStyles({
  form: {
    display: "flex",
    flexWrap: "wrap",
    gap: "8px",
    marginTop: "8px",
    padding: "8px",
    borderRadius: tokens.borderRadiusMedium,
    border: `1px solid ${tokens.colorNeutralStroke2}`,
  },
});

export default function NewStyleForm({ onCreated }: { onCreated(name: string): void }): ReactElement {
  const pane = usePane();
  const [values, setValues] = useState<OptionValues>(() => readOptions(OPTIONS));
  const [error, setError] = useState<{ option: string; message: string }>();

  async function create(event: FormEvent): Promise<void> {
    event.preventDefault();
    try {
      const { name, color, bold, italic } = readOptions(OPTIONS, values);
      const format = {
        ...(bold && { bold: true }),
        ...(italic && { italic: true }),
        ...(color && { color: String(color) }),
      };
      await createCharacterStyle(pane, String(name).trim(), format);
      onCreated(String(name).trim());
    } catch (thrown) {
      setError({
        option: (thrown instanceof InputError && thrown.field?.option) || "name",
        message: messageOf(thrown),
      });
    }
  }

  return (
    <form className={useStyles().form} aria-label="New character style" onSubmit={create}>
      {Object.entries(OPTIONS).map(([key, option]) => (
        <ControlField
          key={key}
          kind={PLAIN_CONTROLS[option.type]}
          option={option}
          value={values[key]!}
          values={values}
          error={error?.option === key ? error.message : undefined}
          onChange={(value) => setValues({ ...values, [key]: value })}
        />
      ))}
      <Button type="submit" size="small">
        Create style
      </Button>
    </form>
  );
}
