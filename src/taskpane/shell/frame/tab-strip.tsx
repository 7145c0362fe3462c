import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import type { KeyboardEvent, ReactElement } from "react";

const useStyles = makeStyles({
  strip: { display: "flex", flexShrink: 0 },
  tab: {
    ...typographyStyles.body1,
    position: "relative",
    padding: "8px 12px",
    border: "none",
    background: "none",
    color: tokens.colorNeutralForeground2,
    whiteSpace: "nowrap",
    cursor: "pointer",
    outlineOffset: "-2px",
    "::after": { content: '""', position: "absolute", inset: "auto 12px 0" },
    ":hover::after": { borderBottom: `2px solid ${tokens.colorNeutralStroke1}` },
  },
  chosen: {
    color: tokens.colorNeutralForeground1,
    fontWeight: tokens.fontWeightSemibold,
    "::after": { borderBottom: `2px solid ${tokens.colorCompoundBrandStroke}` },
    ":hover::after": { borderBottom: `2px solid ${tokens.colorCompoundBrandStroke}` },
  },
});

interface TabStripProps {
  label: string;
  tabs: readonly { id: string; label: string }[];
  chosen: string;
  onChoose(id: string): void;
}

/** Fluent's own TabList brings a focus library with it that would take a tenth of the first load's allowance. */
export function TabStrip({ label, tabs, chosen, onChoose }: TabStripProps): ReactElement {
  const styles = useStyles();

  function onKeyDown(event: KeyboardEvent, index: number): void {
    const targets: Record<string, number> = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 };
    if (!(event.key in targets)) return;
    event.preventDefault();
    const target = (targets[event.key]! + tabs.length) % tabs.length;
    (event.currentTarget.parentElement!.children[target] as HTMLElement).focus();
    onChoose(tabs[target]!.id);
  }

  return (
    <div className={styles.strip} role="tablist" aria-label={label}>
      {tabs.map((tab, index) => (
        <button
          key={tab.id}
          className={mergeClasses(styles.tab, tab.id === chosen && styles.chosen)}
          type="button"
          role="tab"
          aria-selected={tab.id === chosen}
          tabIndex={tab.id === chosen ? 0 : -1}
          onClick={() => onChoose(tab.id)}
          onKeyDown={(event) => onKeyDown(event, index)}
        >
          {tab.label}
        </button>
      ))}
    </div>
  );
}
