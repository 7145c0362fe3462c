import type { Settings } from "../../core/settings";
import { OPERATIONS } from "../../operations";
import { valuesOf, withOption } from "../fix/form-state";

/** What a preset holds of the form: the ticked operations only, so that an export gives away no other list. */
export function presetSettingsOf(form: Settings): Settings {
  const ticked = OPERATIONS.filter(({ id }) => form.operations[id]?.enabled);
  return {
    operations: Object.fromEntries(ticked.map((each) => [each.id, { enabled: true, options: valuesOf(each, form) }])),
    track: form.track === true,
    skipStories: [...(form.skipStories ?? [])].sort(),
  };
}

/** Operations that the preset leaves out are switched off. Their options stay, as does any list that it lacks. */
export function withPreset(form: Settings, preset: Settings): Settings {
  const off = Object.entries(form.operations).map(([id, chosen]) => [id, { ...chosen, enabled: false }]);
  let settings: Settings = { ...preset, operations: { ...Object.fromEntries(off), ...preset.operations } };
  for (const { id, options } of OPERATIONS) {
    for (const [key, { type }] of Object.entries(options)) {
      const typed = form.operations[id]?.options?.[key];
      if (type !== "list" || !typed || preset.operations[id]?.options?.[key] !== undefined) continue;
      settings = withOption(settings, id, key, typed);
    }
  }
  return settings;
}

export function isInUse(form: Settings, preset: Settings): boolean {
  return JSON.stringify(presetSettingsOf(form)) === JSON.stringify(presetSettingsOf(withPreset(form, preset)));
}
