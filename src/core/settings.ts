import type { OptionValues } from "./options";
import type { StoryKind } from "./snapshot";

/** What the user chose: the content of a preset, of the pane's form, or of a command line. */
export interface Settings {
  /** By operation id. An option left out has its default. */
  operations: Record<string, { enabled: boolean; options?: OptionValues }>;
  /** Apply as tracked changes. A document that has tracking on is tracked regardless. */
  track?: boolean;
  /** Make the suggestions too. This is a choice for one run, which presets do not store. */
  suggestions?: boolean;
  /** Kinds of story to leave alone. */
  skipStories?: StoryKind[];
  /** What is neither listed nor changed. */
  ignore?: {
    /** Terms, spellings and placeholders, in any case. */
    words?: string[];
    /** An operation's id and one of its kinds: "leftovers.highlight". */
    kinds?: string[];
  };
}
