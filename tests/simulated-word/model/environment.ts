import type { Platform } from "../profiles";
import type { Unknowns } from "../unknowns";
import type { Paragraph } from "./paragraph";

/** What a document needs from the Word that has it open. */
export interface Environment {
  platform: Platform;
  unknowns: Unknowns;
  /** Translations of built-in style names, such as `{ "Heading 1": "Titre 1" }`. */
  styleNames: Record<string, string>;
  /** Indexes of the body paragraphs that start the second and later pages, in place of the layout from breaks. */
  pageStarts?: number[];
  /** False spares the copy of the document that each undo step needs. */
  history: boolean;
  /** Called before each change; it may throw. */
  beforeWrite(): void;
  searched(paragraphs: Paragraph[]): void;
  selectionChanged(): void;
  open(bytes: Uint8Array): void;
}
