import type { Place, Story } from "../../../../core/snapshot";
import { wholeRanges } from "../../../../docx/edit/ranges";
import type { ControlType } from "../../../../docx/model/controls";
import { holdsFieldCharacter, isContent, isDeleted, type StoryRange } from "../../../../docx/model/range";
import type { Datum } from "../../../../docx/model/stored-data/datum";
import { rangeKindOf } from "../../../../docx/model/vocabulary";
import type { XmlElement } from "../../../../docx/xml/element";
import type { FieldAddress } from "../../field-address";

export type InputKind = "text" | "date" | "choice" | "checkbox";

/** A place in the text that takes a value. */
export interface Slot {
  kind: "bookmark" | "control" | "formField" | "placeholder";
  /** A control's tag, then its title. A place may have none. */
  names: string[];
  /** What finds it by the placeholder that it is or shows. */
  placeholderKeys?: string[];
  /** It is not listed, and only its name finds it. */
  isHidden?: boolean;
  /** Its position among the listed places, from 1. */
  number?: number;
  /** The words beside it. */
  label?: string;
  /** For a placeholder among other words: the piece of its sentence that it stands in. */
  sentence?: string;
  /** What it shows until it is filled. */
  prompt?: string;
  story: Story;
  /** Its first element. */
  anchor: XmlElement;
  input: InputKind;
  choices?: string[];
  /** What it holds: "" behind a control's prompt, "yes" or "no" for a check box. */
  value: string;
  /** Why it cannot be filled, as a sentence. */
  obstacle?: string;
  /** The data that it is bound to. */
  datum?: Datum;
  /** It refuses typing, but follows its data. */
  isLocked?: boolean;
  /** The runs and markers that it holds, to tell when one slot lies in another. */
  nodes(): XmlElement[];
  /** Throws an `InputError` for a value that it cannot take, unless that comes from its `datum`. */
  take(value: string, isFromDatum: boolean): Entry;
}

/** What a message calls a slot. */
export function nameOf({ names, datum, number }: Slot): string {
  return names[0] ?? (datum && datum.kind !== "xml" ? datum.name : `#${number}`);
}

/** Why a slot cannot be given a value of its own. */
export function obstacleTo(slot: Slot): string | undefined {
  return slot.obstacle ?? (slot.isLocked ? "Its content is locked." : undefined);
}

/** A value, made ready for one slot. */
export interface Entry {
  /** What the slot's `value` will be. */
  value: string;
  /** What its `datum` is to hold. */
  stored: string;
  target: Target;
  write(): void;
}

/** What Word needs to know to find a slot and fill it. */
export type Target = BookmarkTarget | ControlTarget | FormFieldTarget | PlaceholderTarget;

/** What lies in a slot besides its text. */
export interface Extras {
  /** Word would delete it with the old text. */
  holdsComment: boolean;
  /** Deleted text or field codes, which Word may report as part of the text. */
  holdsUnseen: boolean;
}

/** `beside` are the markers at its edges: to Word, a comment on just that text is in it, whichever comes first in the file. */
export function extrasIn({ leaves }: StoryRange, beside: readonly XmlElement[] = []): Extras {
  return {
    holdsComment:
      leaves.some((leaf) => rangeKindOf(leaf) === "comment") ||
      (leaves.some(isContent) && wholeRanges(beside, "comment").length > 0),
    holdsUnseen: leaves.some((leaf) => isDeleted(leaf) || holdsFieldCharacter(leaf)),
  };
}

export interface BookmarkTarget extends Extras {
  kind: "bookmark";
  name: string;
  /** It holds nothing at all, not even a field that shows nothing. */
  isEmpty: boolean;
  /** The paragraph marks before and after its text are to stay. */
  marksBefore: number;
  endsWithMark: boolean;
  /** Other bookmarks, which Word would drop with the old text: those on the same text, and those within it. */
  alike: string[];
  inner: string[];
}

export interface ControlTarget extends Extras {
  kind: "control";
  id?: number;
  tag: string;
  title: string;
  type: ControlType;
  /** Its position among the story's controls with that tag and title, and their number. */
  position: number;
  count: number;
  /** Its text, the placeholder's included. */
  shown: string;
  takesLines: boolean;
  /** The bookmarks within it, which Word would drop with the old text. */
  bookmarks: string[];
}

export interface FormFieldTarget {
  kind: "formField";
  address: FieldAddress;
  shown: string;
}

export interface PlaceholderTarget {
  kind: "placeholder";
  place: Place;
  /** The hidden bookmark that its value is to get. */
  bookmark?: string;
  dropsHighlight: boolean;
}
