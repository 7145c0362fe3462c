import { whyProtected } from "../../core/document/protection";
import { InputError } from "../../core/errors";
import type { Host } from "../../core/host";
import type { OptionValues } from "../../core/options";
import type { Change, Plan } from "../../core/plan";
import type { Monitor } from "../../core/progress";
import { counted } from "../../core/report/report";
import type { Settings } from "../../core/settings";
import type { Snapshot } from "../../core/snapshot";
import { OPERATIONS } from "../../operations";
import type { Choices } from "../../operations/consistency/choices";
import { generalCheck } from "../../operations/general-check";
import { planSnapshot } from "../../operations/run";
import { detectTags } from "../../operations/tags";
import { withSpellings } from "./reviewer";
import { withRealPages, type Offer, type Review } from "./runs";

/** All that the check takes over from the user. */
interface Preferences {
  spellings: Choices;
  track?: boolean;
}

const LIFT_PROTECTION = "turn the protection off in Word (Review > Restrict Editing), and check again.";

type Allowed = { settings: Settings; plan: Plan } & Pick<Review, "refusal" | "omission">;

/** Reads the document once, plans the general check, and looks for marking to offer. */
export async function checkDocument(host: Host, { spellings, track }: Preferences, monitor: Monitor): Promise<Review> {
  const reading = await host.read(monitor);
  const wanted = withSpellings({ ...generalCheck(reading.snapshot), track }, spellings);
  const { settings, plan, refusal, omission } = await planAllowed(reading.snapshot, wanted, monitor);
  const prepared = await withRealPages({ host, settings, reading, plan, isCheck: true }, monitor);
  if (refusal) return { prepared, offers: [], refusal };
  const { snapshot } = prepared.reading;
  const offers = [...(await tagOffers(snapshot, monitor)), ...(await tooltipOffers(snapshot, host, monitor))];
  return { prepared, offers, omission };
}

/** As much of the check as the document's restrictions allow. */
async function planAllowed(snapshot: Snapshot, settings: Settings, monitor: Monitor): Promise<Allowed> {
  try {
    return { settings, plan: await planSnapshot(snapshot, settings, monitor) };
  } catch (error) {
    const reason = whyProtected(snapshot, "format");
    if (!(error instanceof InputError && reason)) throw error;
    const rest = whyProtected(snapshot, "replace") ? undefined : await withoutFormatting(snapshot, settings, monitor);
    if (rest) return rest;
    // What is wrong with a protected document is still worth knowing.
    const plan = await planSnapshot({ ...snapshot, protection: {} }, settings, monitor);
    return { settings, plan, refusal: `Nothing can be applied, because ${reason}. To fix it, ${LIFT_PROTECTION}` };
  }
}

/** Leaves out the operations that a restriction on formatting forbids. Undefined if that is not enough. */
async function withoutFormatting(snapshot: Snapshot, wanted: Settings, monitor: Monitor): Promise<Allowed | undefined> {
  const settings: Settings = { ...wanted, operations: {} };
  const leftOut: string[] = [];
  for (const { id, label, purpose } of OPERATIONS) {
    const chosen = wanted.operations[id];
    if (!chosen) continue;
    const isAllowed = purpose === "check" || (await planAlone(snapshot, id, chosen.options ?? {}, monitor));
    if (isAllowed) settings.operations[id] = chosen;
    else leftOut.push(`“${label}”`);
  }
  const plan = await unlessRefused(planSnapshot(snapshot, settings, monitor));
  const omission =
    `This document’s formatting is restricted, so the check left out ${leftOut.join(" and ")}. ` +
    `For the full check, ${LIFT_PROTECTION}`;
  return plan && { settings, plan, omission };
}

/** A run takes one pair of tags, so this is the commonest that still has something to mark. */
async function tagOffers(snapshot: Snapshot, monitor: Monitor): Promise<Offer[]> {
  for (const { open, close } of detectTags(snapshot)) {
    // Single brackets also hold blanks and optional wording, which must still read as such afterwards.
    const options = { open, close, keepTags: open.length === 1 };
    const plan = await planAlone(snapshot, "tags", options, monitor);
    const places = sureChanges(plan).filter(({ rule }) => rule === "tagged").length;
    if (!plan || places === 0) continue;
    const label = `${open} ${close} notes in ${counted(places, "place")}`;
    const action = options.keepTags ? "Highlight them" : "Highlight them and delete the tags";
    return [{ operation: "tags", options, plan, label, action }];
  }
  return [];
}

async function tooltipOffers(snapshot: Snapshot, host: Host, monitor: Monitor): Promise<Offer[]> {
  const plan = await planAlone(snapshot, "terms", {}, monitor);
  const terms = new Set(sureChanges(plan).flatMap(({ subject }) => subject ?? [])).size;
  if (!plan || terms === 0) return [];
  const label = counted(terms, "defined term");
  const action = `Show each definition as a tooltip${host.whyNot("tooltips") ? " (in this Word, only in a copy)" : ""}`;
  return [{ operation: "terms", options: {}, plan, label, action }];
}

function sureChanges(plan: Plan | undefined): Change[] {
  return plan?.changes.filter(({ doubt }) => doubt === undefined) ?? [];
}

/** Undefined where the operation refuses the document, as tooltips do one without a glossary. */
function planAlone(snapshot: Snapshot, id: string, options: OptionValues, monitor: Monitor): Promise<Plan | undefined> {
  return unlessRefused(planSnapshot(snapshot, { operations: { [id]: { enabled: true, options } } }, monitor));
}

async function unlessRefused(planning: Promise<Plan>): Promise<Plan | undefined> {
  try {
    return await planning;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
