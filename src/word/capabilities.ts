import { InputError } from "../core/errors";
import type { Capability } from "../core/host";

/** For each capability: the requirement set that brings it, and what a Word without it cannot do. */
const REQUIREMENTS: Record<Capability, [set: "WordApi" | "WordApiDesktop", version: string, lacks: string]> = {
  comments: ["WordApi", "1.4", "add comments"],
  deleteComments: ["WordApi", "1.4", "delete comments"],
  revisions: ["WordApi", "1.6", "accept or reject tracked changes"],
  hiddenText: ["WordApiDesktop", "1.2", "reach hidden text"],
  allAtOnce: ["WordApiDesktop", "1.4", "settle tracked moves, or changes to tables, sections and long fields"],
  bookmarks: ["WordApi", "1.4", "change bookmarks"],
  tracking: ["WordApi", "1.4", "turn Track Changes on"],
  fields: ["WordApi", "1.4", "read fields"],
  customXml: ["WordApi", "1.4", "reach the data stored in a document"],
  notes: ["WordApi", "1.5", "reach footnotes and endnotes"],
  createStyles: ["WordApi", "1.5", "create styles"],
  editFields: ["WordApi", "1.5", "insert or update fields"],
  paragraphEvents: ["WordApi", "1.6", "follow typing"],
  plainControls: ["WordApi", "1.5", "reach plain-text content controls"],
  checkBoxes: ["WordApi", "1.7", "tick check boxes"],
  listControls: ["WordApi", "1.9", "choose from drop-down lists"],
  textBoxes: ["WordApiDesktop", "1.2", "reach text boxes"],
  pages: ["WordApiDesktop", "1.2", "see page numbers"],
  tooltips: ["WordApiDesktop", "1.3", "add tooltips"],
  language: ["WordApiDesktop", "1.3", "set the proofing language"],
  capitals: ["WordApiDesktop", "1.3", "set capitals or small capitals"],
  resetFont: ["WordApiDesktop", "1.3", "take direct formatting off text"],
  protection: ["WordApiDesktop", "1.4", "see whether editing is restricted"],
  clearStyle: ["WordApiDesktop", "1.4", "take a character style off"],
  undo: ["WordApiDesktop", "1.4", "undo"],
  unlinkFields: ["WordApiDesktop", "1.4", "turn fields into text"],
  view: ["WordApiDesktop", "1.4", "change the view"],
};

export type Platform = "windows" | "mac" | "web" | "ipad";

export function platform(): Platform {
  const names: Record<string, Platform> = { Mac: "mac", OfficeOnline: "web", iOS: "ipad" };
  return names[String(Office.context.platform)] ?? "windows";
}

/** Why this Word lacks the capability, in words for the user; undefined if it has it. */
export function whyNot(capability: Capability): string | undefined {
  const [set, version, lacks] = REQUIREMENTS[capability];
  const isWeb = platform() === "web";
  // The web has the members for editing fields, but refuses most types of field.
  const isRefused = isWeb && capability === "editFields";
  if (!isRefused && Office.context.requirements.isSetSupported(set, version)) return undefined;
  return `${isWeb ? "Word on the web" : "This version of Word"} does not let add-ins ${lacks}.`;
}

/** Refuses, with the reason, in a Word that lacks the capability. */
export function demand(capability: Capability): void {
  const reason = whyNot(capability);
  if (reason) throw new InputError(reason);
}

export function can(capability: Capability): boolean {
  return whyNot(capability) === undefined;
}
