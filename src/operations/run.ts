import { loadLanguages } from "../analysis/language";
import type { Host, Reading } from "../core/host";
import type { Operation } from "../core/operation";
import { type OptionValues, readOptions } from "../core/options";
import type { Plan } from "../core/plan";
import { planInSteps, validateSettings } from "../core/planner/planner";
import { type Monitor, runPaced } from "../core/progress";
import type { Settings } from "../core/settings";
import type { Place, Snapshot } from "../core/snapshot";
import { OPERATIONS } from ".";
import { type GeneralSettings, withGeneralCheck } from "./general-check";

/** Reads the document and plans the ticked operations. Nothing is changed. */
export async function planFor(
  host: Host,
  settings: GeneralSettings,
  monitor: Monitor = {},
): Promise<{ reading: Reading; plan: Plan }> {
  const reading = await readFor(host, settings, monitor);
  const all = settings.general ? withGeneralCheck(reading.snapshot, settings) : settings;
  return { reading, plan: await planReading(host, reading, all, monitor) };
}

/** With Word's own page numbers, if the settings name pages. */
export function readFor(host: Host, settings: Settings, monitor: Monitor): Promise<Reading> {
  const pages = tickedIn(settings).some(({ operation, options }) => operation.needs?.(options).includes("pages"));
  return host.read({ ...monitor, pages });
}

/** Plans on what the host has read already, leaving out the operations that it cannot do at all. */
export async function planReading(
  host: Host,
  { snapshot }: Reading,
  settings: Settings,
  monitor: Monitor,
  selection?: Place[],
): Promise<Plan> {
  const { possible, notes } = withoutImpossible(settings, host);
  const plan = await planSnapshot(snapshot, possible, monitor, selection);
  plan.notes.push(...notes);
  return plan;
}

/** One note is better than a skipped change for every paragraph. */
function withoutImpossible(settings: Settings, host: Host): { possible: Settings; notes: string[] } {
  const operations = { ...settings.operations };
  const notes: string[] = [];
  for (const { id, label, requires } of OPERATIONS) {
    const reason = requires && operations[id]?.enabled && host.whyNot(requires);
    if (!reason) continue;
    delete operations[id];
    notes.push(`“${label}” was left out. ${reason}`);
  }
  return { possible: { ...settings, operations }, notes };
}

/** Plans on a document that has been read already. */
export async function planSnapshot(
  snapshot: Snapshot,
  settings: Settings,
  monitor: Monitor = {},
  selection?: Place[],
): Promise<Plan> {
  const loading = tickedIn(settings).map(({ operation, options }) => operation.load?.(options, snapshot));
  await Promise.all([loadLanguages(snapshot), ...loading]);
  return runPaced(planInSteps(snapshot, OPERATIONS, settings, selection), monitor);
}

/** Throws for options that cannot be used. */
function tickedIn(settings: Settings): { operation: Operation; options: OptionValues }[] {
  const [error] = validateSettings(OPERATIONS, settings);
  if (error) throw error;
  return OPERATIONS.flatMap((operation) => {
    const chosen = settings.operations[operation.id];
    return chosen?.enabled ? { operation, options: readOptions(operation.options, chosen.options) } : [];
  });
}
