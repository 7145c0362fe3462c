import type { Operation } from "../../core/operation";
import type { OptionValue } from "../../core/options";
import type { Settings } from "../../core/settings";
import { OPERATIONS } from "../../operations";
import { valuesOf, withOption } from "../fix/form-state";

/** What a preset holds of the form: the ticked operations only, so that an export gives away no other list. */
export function presetSettingsOf(form: Settings): Settings {
  const ticked = OPERATIONS.filter(({ id }) => form.operations[id]?.enabled);
  const words = form.ignore?.words?.map((word) => word.trim()).filter(Boolean) ?? [];
  const kinds = form.ignore?.kinds ?? [];
  return {
    operations: Object.fromEntries(ticked.map((each) => [each.id, { enabled: true, options: valuesOf(each, form) }])),
    track: form.track === true,
    skipStories: [...(form.skipStories ?? [])].sort(),
    ...(words.length + kinds.length > 0 && { ignore: { words, kinds } }),
  };
}

/** Text that the user has put in a field, such as a page range, a tag or a list. */
export interface Typed {
  operation: Operation;
  key: string;
}

export function typedIn(form: Settings): Typed[] {
  return OPERATIONS.flatMap((operation) =>
    Object.entries(operation.options).flatMap(([key, option]) => {
      const value = form.operations[operation.id]?.options?.[key] ?? "";
      const isTyped = (option.type === "text" || option.type === "list") && value !== "" && value !== option.default;
      return isTyped ? { operation, key } : [];
    }),
  );
}

/** Copies typed text from the form, with the options that give it its sense: a page range's "include" or "exclude". */
export function withTyped(settings: Settings, form: Settings, typed: readonly Typed[]): Settings {
  for (const { operation, key } of typed) {
    const companions = operation.options[key]!.otherFlags?.flatMap(({ sets }) => Object.keys(sets)) ?? [];
    const values = valuesOf(operation, form);
    for (const each of [key, ...companions]) settings = withOption(settings, operation.id, each, values[each]!);
  }
  return settings;
}

/** Operations that the preset leaves out are switched off. Their options stay, as does typed text that it lacks. */
export function withPreset(form: Settings, preset: Settings): Settings {
  const off = Object.entries(form.operations).map(([id, chosen]) => [id, { ...chosen, enabled: false }]);
  const operations = { ...Object.fromEntries(off), ...preset.operations };
  const settings: Settings = { ...(form.ignore && { ignore: form.ignore }), ...preset, operations };
  const lacking = typedIn(form).filter(({ operation, key }) => presetValue(preset, { operation, key }) === undefined);
  return withTyped(settings, form, lacking);
}

/** A saved preset names every option, so in the form an empty field of its own does not clear typed text either. */
export function withPresetInForm(form: Settings, preset: Settings): Settings {
  const empty = typedIn(form).filter((typed) => presetValue(preset, typed) === "");
  return withTyped(withPreset(form, preset), form, empty);
}

function presetValue(preset: Settings, { operation, key }: Typed): OptionValue | undefined {
  return preset.operations[operation.id]?.options?.[key];
}

export function isInUse(form: Settings, preset: Settings): boolean {
  return JSON.stringify(presetSettingsOf(form)) === JSON.stringify(presetSettingsOf(withPresetInForm(form, preset)));
}
