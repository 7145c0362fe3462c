import { Checkbox, makeStyles, Select, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";

const useStyles = makeStyles({
  select: { minWidth: 0, "> select": { minWidth: 0, width: "100%", textOverflow: "ellipsis" } },
  checkbox: { marginLeft: "-8px", "& label": { fontSize: tokens.fontSizeBase200 } },
});

export function CompactCheckbox(props: {
  label: string | ReactElement;
  checked: boolean;
  disabled?: boolean;
  onChange(checked: boolean): void;
}): ReactElement {
  const { label, onChange, ...rest } = props;
  return (
    <Checkbox
      {...rest}
      className={useStyles().checkbox}
      label={{ children: label }}
      onChange={(_, { checked }) => onChange(checked === true)}
    />
  );
}

export function CompactSelect(props: {
  value: string;
  choices: readonly { value: string; label: string }[];
  onChange(value: string): void;
  "aria-label"?: string;
}): ReactElement {
  const { choices, onChange, ...rest } = props;
  return (
    <Select {...rest} className={useStyles().select} size="small" onChange={(_, data) => onChange(data.value)}>
      {choices.map(({ value, label }) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </Select>
  );
}
