import { whyProtected } from "../../core/document/protection";
import { InputError } from "../../core/errors";
import type { Host } from "../../core/host";
import type { OptionValues } from "../../core/options";
import type { Change, Finding, Plan } from "../../core/plan";
import type { Monitor } from "../../core/progress";
import type { Settings } from "../../core/settings";
import type { Snapshot } from "../../core/snapshot";
import { OPERATIONS } from "../../operations";
import type { Choices } from "../../operations/consistency/choices";
import { generalCheck } from "../../operations/general-check";
import { languageNotes } from "../../operations/language-notes";
import { OFFERS } from "../../operations/offers";
import { planSnapshot } from "../../operations/run";
import { privateDataSummary } from "../clean";
import { pagesIn, withPages } from "./form-state";
import { withSpellings } from "./reviewer";
import { changesOnOffer, withRealPages, type Offer, type Review } from "./runs";

const LIFT_PROTECTION = "turn the protection off in Word (Review > Restrict Editing), and check again.";

type Allowed = { settings: Settings; plan: Plan } & Pick<Review, "refusal" | "omission">;

/**
 * Reads the document once, plans the general check, and looks for operations to offer. Of the user's options it takes
 * what says where and how, as Preview and Run do: the pages, the parts, tracking and what is ignored.
 */
export async function checkDocument(host: Host, form: Settings, spellings: Choices, monitor: Monitor): Promise<Review> {
  const { track, skipStories, ignore } = form;
  const pages = pagesIn(form);
  const reading = await withRealPages(host, await host.read({ ...monitor, pages: pages.pages !== "" }), monitor);
  const general = { ...generalCheck(reading.snapshot), track, skipStories, ignore };
  const wanted = withSpellings(pages.pages ? withPages(general, pages) : general, spellings);
  const { settings, plan, refusal, omission } = await planAllowed(reading.snapshot, wanted, monitor);
  plan.notes.push(...languageNotes(reading.snapshot));
  const prepared = { host, settings, reading, plan, isCheck: true };
  const offers = refusal ? [] : await offersFor(plan, settings, host, monitor);
  const privateData = await unlessRefused(privateDataSummary(reading.bytes, monitor));
  return { prepared, offers, refusal, omission, privateData };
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
    const isAllowed = purpose === "check" || (await planAlone(snapshot, wanted, id, chosen.options ?? {}, monitor));
    if (isAllowed) settings.operations[id] = chosen;
    else leftOut.push(`“${label}”`);
  }
  const plan = await unlessRefused(planSnapshot(snapshot, settings, monitor));
  const omission =
    `This document’s formatting is restricted, so the check left out ${leftOut.join(" and ")}. ` +
    `For the full check, ${LIFT_PROTECTION}`;
  return plan && { settings, plan, omission };
}

/** For each operation on offer, the first of its variants that has something to do. */
async function offersFor(
  { snapshot, findings }: Plan,
  settings: Settings,
  host: Host,
  monitor: Monitor,
): Promise<Offer[]> {
  const offers: Offer[] = [];
  // "[Client]" is a gap to be filled in, which nobody wants highlighted as a note. "[[Check this]]" is one.
  const isGap = ({ actions, word }: Finding): boolean => !!actions?.[0]?.asks && !word?.startsWith("[[");
  const gaps = new Set(findings.filter(isGap).map(({ place }) => JSON.stringify(place)));
  const isAtGap = ({ place }: Change): boolean => gaps.has(JSON.stringify(place));
  for (const [operation, variantsFor] of Object.entries(OFFERS)) {
    for (const { options, action, found } of variantsFor(snapshot, host)) {
      const plan = await planAlone(snapshot, settings, operation, options, monitor);
      const label = plan && !plan.changes.every(isAtGap) && found(changesOnOffer(plan));
      if (!label) continue;
      offers.push({ operation, options, plan, label, action });
      break;
    }
  }
  return offers;
}

/** Undefined where the operation refuses the document, as tooltips do one without a glossary. */
function planAlone(
  snapshot: Snapshot,
  settings: Settings,
  id: string,
  options: OptionValues,
  monitor: Monitor,
): Promise<Plan | undefined> {
  return unlessRefused(
    planSnapshot(snapshot, { ...settings, operations: { [id]: { enabled: true, options } } }, monitor),
  );
}

async function unlessRefused<Result>(planning: Promise<Result>): Promise<Result | undefined> {
  try {
    return await planning;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
