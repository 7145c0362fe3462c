import { Button, Input, makeStyles } from "@fluentui/react-components";
import { lazy, Suspense, useEffect, useReducer, useState, type ReactElement } from "react";
import { unusedBuiltInStyles } from "../../../core/document/styles";
import { CompactSelect } from "../../shell/controls/compact-controls";
import { usePane } from "../../shell/state/pane";
import { useStore } from "../../shell/state/store";
import { styleNames } from "../document-styles";
import type { ControlProps } from "./control-props";

const NewStyleForm = lazy(() => import(/* webpackChunkName: "new-style" */ "./new-style-form"));

const useStyles = makeStyles({
  row: { display: "flex", columnGap: "8px", "> :first-child": { flexGrow: 1 }, "> button": { flexShrink: 0 } },
});

export function StyleControl({ option, value, onChange }: ControlProps<"style">): ReactElement {
  const styles = useStyles();
  const pane = usePane();
  const bytes = useStore(pane.files).current?.bytes;
  const [names, setNames] = useState<string[] | "unreadable">();
  const [isCreating, setCreating] = useState(false);
  const [version, reload] = useReducer((count: number) => count + 1, 0);
  const chosen = String(value);

  useEffect(() => {
    let isWanted = true;
    void pane.tasks.waitAndRun(async () => {
      const found = isWanted && (await styleNames(pane, option.styleType).catch(() => "unreadable" as const));
      if (found && isWanted) setNames(found);
    });
    return () => void (isWanted = false);
  }, [pane, option.styleType, bytes, version]);

  // The run will say why the document cannot be read. Until then a name can still be typed.
  if (names === "unreadable") return <Input value={chosen} onChange={(_, data) => onChange(data.value)} />;

  const unused = option.offersUnused && names ? unusedBuiltInStyles(names.map((name) => ({ name }))) : [];
  const listed = [...(names ?? []), ...unused.map(({ name }) => name)].find(
    (name) => name.toLowerCase() === chosen.toLowerCase(),
  );
  const absent =
    chosen && !listed ? [{ value: chosen, label: names ? `${chosen} (not in this document)` : chosen }] : [];
  const canCreate = option.styleType === "character" && !pane.word?.whyNot("createStyles");
  return (
    <div>
      <div className={styles.row}>
        <CompactSelect
          value={listed ?? chosen}
          choices={[
            { value: "", label: option.styleType ? "None" : "Choose a style" },
            ...absent,
            ...(names ?? []).map((name) => ({ value: name, label: name })),
            ...unused.map(({ name }) => ({ value: name, label: `${name} (not used yet)` })),
          ]}
          onChange={onChange}
        />
        {canCreate && (
          <Button size="small" aria-expanded={isCreating} onClick={() => setCreating(!isCreating)}>
            New…
          </Button>
        )}
      </div>
      {isCreating && (
        <Suspense>
          <NewStyleForm
            onCreated={(name) => {
              setCreating(false);
              onChange(name);
              reload();
            }}
          />
        </Suspense>
      )}
    </div>
  );
}
