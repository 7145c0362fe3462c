import { Button, makeStyles } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import { BUILT_IN_PRESETS } from "../../operations/presets";
import { useFix } from "../fix/fix-controller";
import { CompactSelect } from "../shell/controls/compact-controls";
import { usePane } from "../shell/state/pane";
import { useStore } from "../shell/state/store";
import { choosePreset } from "./choose-preset";
import { isInUse } from "./preset-settings";

const NO_PRESET = -1;

const useStyles = makeStyles({
  bar: { display: "flex", columnGap: "8px", "> :first-child": { flexGrow: 1 }, "> button": { flexShrink: 0 } },
});

export function PresetBar(): ReactElement {
  const pane = usePane();
  const fix = useFix();
  const { form } = fix;
  const settings = useStore(form);
  const presets = useMemo(() => [...fix.saved.listPresets(), ...BUILT_IN_PRESETS], [fix]);
  const [chosen, setChosen] = useState<number>();
  const isChosenInUse = chosen === NO_PRESET || (chosen !== undefined && isInUse(settings, presets[chosen]!.settings));
  const inUse = isChosenInUse ? chosen : presets.findIndex((preset) => isInUse(settings, preset.settings));

  function choose(index: number): void {
    // Arrow keys pass through the presets one by one, so there has to be a way back to the user's own choices.
    const own = form.beforePreset?.withPreset === settings ? form.beforePreset.own : settings;
    const preset = presets[index];
    setChosen(index);
    pane.notices.clear();
    if (preset) choosePreset(pane, preset, own);
    else form.change(() => own);
    form.beforePreset = { own, withPreset: form.get() };
  }

  return (
    <div className={useStyles().bar}>
      <CompactSelect
        aria-label="Preset"
        value={String(inUse)}
        choices={[
          { value: String(NO_PRESET), label: "No preset" },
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
