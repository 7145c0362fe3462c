import { Button, makeStyles } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import type { Settings } from "../../core/settings";
import { BUILT_IN_PRESETS } from "../../operations/presets";
import { useFix } from "../fix/fix-controller";
import { CompactSelect } from "../shell/controls/compact-controls";
import { usePane } from "../shell/state/pane";
import { useStore } from "../shell/state/store";
import { choosePreset } from "./choose-preset";
import { isInUse, withPreset } from "./preset-settings";

const NOTHING: Settings = { operations: {} };

const useStyles = makeStyles({
  bar: { display: "flex", columnGap: "8px", "> :first-child": { flexGrow: 1 }, "> button": { flexShrink: 0 } },
});

export function PresetBar(): ReactElement {
  const pane = usePane();
  const fix = useFix();
  const { form } = fix;
  const settings = useStore(form);
  const presets = useMemo(() => [...fix.saved.listPresets(), ...BUILT_IN_PRESETS], [fix]);
  const [chosen, setChosen] = useState(-1);
  // Arrow keys pass through the presets one by one, so there has to be a way back to the user's own choices.
  const [last, setLast] = useState<{ own: Settings; withPreset: Settings }>();
  const isChosenInUse = chosen in presets && isInUse(settings, presets[chosen]!.settings);
  const inUse = isChosenInUse ? chosen : presets.findIndex((preset) => isInUse(settings, preset.settings));

  function choose(index: number): void {
    const own = last?.withPreset === settings ? last.own : settings;
    const preset = presets[index];
    setChosen(index);
    pane.notices.clear();
    if (preset) choosePreset(pane, preset, own);
    else form.change(() => (presets.some((each) => isInUse(own, each.settings)) ? withPreset(own, NOTHING) : own));
    setLast({ own, withPreset: form.get() });
  }

  return (
    <div className={useStyles().bar}>
      <CompactSelect
        aria-label="Preset"
        value={String(inUse)}
        choices={[
          { value: "-1", label: "No preset" },
          ...presets.map(({ name }, index) => ({ value: String(index), label: name })),
        ]}
        onChange={(value) => choose(Number(value))}
      />
      <Button size="small" onClick={() => fix.show("presets")}>
        Presets…
      </Button>
    </div>
  );
}
