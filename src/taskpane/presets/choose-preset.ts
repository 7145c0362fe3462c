import type { Settings } from "../../core/settings";
import type { Preset } from "../../operations/presets";
import { fixOf } from "../fix/fix-controller";
import { describe } from "../fix/form/digest";
import { valuesOf } from "../fix/form-state";
import type { Pane } from "../shell/state/pane";
import { typedIn, withPresetInForm, withTyped, type Typed } from "./preset-settings";

/** Puts the preset in the form on top of `own`, and says what has become of the text that was typed there. */
export function choosePreset(pane: Pane, preset: Preset, own = fixOf(pane).form.get()): void {
  const { form } = fixOf(pane);
  const { notices } = pane;
  form.change(() => withPresetInForm(own, preset.settings));

  const valueIn = (settings: Settings, { operation, key }: Typed): unknown => valuesOf(operation, settings)[key];
  const affected = typedIn(own).filter(
    (typed) =>
      preset.settings.operations[typed.operation.id]?.enabled &&
      valueIn(preset.settings, typed) !== valueIn(own, typed),
  );
  const kept = affected.filter((typed) => valueIn(form.get(), typed) === valueIn(own, typed));
  const replaced = affected.filter((typed) => !kept.includes(typed));
  const say = (typed: Typed[], opening: string, label: string, source: Settings): void => {
    if (typed.length === 0) return;
    const names = typed.map(({ operation, key }) => {
      const values = valuesOf(operation, own);
      return describe(operation.options[key]!, values[key]!, values);
    });
    const run = (): void => {
      notices.clear();
      form.change((settings) => withTyped(settings, source, typed));
    };
    notices.show("info", `${opening} (${names.join("; ")}).`, { label, run });
  };
  say(kept, "What you typed was kept", "Use the preset as it is", preset.settings);
  say(replaced, "The preset replaced what you typed", "Put it back", own);
}
