import type { Snapshot } from "../../core/snapshot";
import type { XmlElement } from "../xml/element";
import { isOn, pointsOf, toggle } from "./formatting";

const RESTRICTIONS = ["readOnly", "comments", "trackedChanges", "forms"] as const;

/** What DOCVARIABLE fields show, by lower-case name. */
export function documentVariables(settings: XmlElement | undefined): Map<string, string> {
  const variables = settings?.child("w:docVars")?.elements("w:docVar") ?? [];
  return new Map(variables.map((node) => [node.get("w:name")?.toLowerCase() ?? "", node.get("w:val") ?? ""]));
}

export function readSettings(
  settings: XmlElement | undefined,
): Pick<Snapshot, "tracksChanges" | "defaultTabStop" | "protection"> {
  const protection = settings?.child("w:documentProtection");
  const isEnforced = protection !== undefined && isOn(protection.get("w:enforcement"));
  return {
    tracksChanges: toggle(settings, "w:trackRevisions") ?? false,
    defaultTabStop: pointsOf(settings?.value("w:defaultTabStop")) || undefined,
    protection: isEnforced
      ? {
          editing: RESTRICTIONS.find((each) => each === protection.get("w:edit")),
          formatting: isOn(protection.get("w:formatting")),
        }
      : {},
  };
}
