import { makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useEffect, useState } from "react";
import type { Switch } from "../../../core/options";
import { showInvisible } from "../../../core/report/report";
import { CompactCheckbox } from "../../shell/controls/compact-controls";
import { Disclosure } from "../../shell/controls/disclosure";
import { SmallLink } from "../../shell/controls/small-text";
import type { ControlProps } from "./control-props";

const useStyles = makeStyles({
  list: { display: "flex", flexDirection: "column" },
  description: { display: "block", lineHeight: tokens.lineHeightBase200, paddingTop: "2px" },
  example: { display: "block", color: tokens.colorNeutralForeground3, whiteSpace: "pre-wrap" },
});

export function SwitchesControl({ option, value, values, onChange }: ControlProps<"switches">): ReactElement {
  const styles = useStyles();
  const chosen = value as Record<string, boolean>;
  const [items, setItems] = useState<Switch[] | "failed">();
  useEffect(() => {
    let isCurrent = true;
    const show = (loaded: typeof items): void => void (isCurrent && setItems(loaded));
    option.items(values).then(show, () => show("failed"));
    return () => void (isCurrent = false);
  }, [option, values]);
  if (!Array.isArray(items)) {
    return (
      <Disclosure label={option.label}>
        {items ? "They could not be loaded. Check your connection." : "Loading…"}
      </Disclosure>
    );
  }
  const isOn = (item: Switch): boolean => chosen[item.id] ?? item.default;
  return (
    <Disclosure label={`${option.label} (${items.filter(isOn).length} of ${items.length} on)`}>
      <div className={styles.list} role="group" aria-label={option.label}>
        {items.map((item) => (
          <CompactCheckbox
            key={item.id}
            checked={isOn(item)}
            onChange={(checked) => onChange({ ...chosen, [item.id]: checked })}
            label={
              <>
                <span className={styles.description}>{item.description}</span>{" "}
                <span className={styles.example}>
                  {showInvisible(item.example.before, true)} ⇒ {showInvisible(item.example.after, true)}
                </span>
              </>
            }
          />
        ))}
      </div>
      <SmallLink onClick={() => onChange({})}>Back to the defaults</SmallLink>
    </Disclosure>
  );
}
