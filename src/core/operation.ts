import type { DocumentEdit, Edit, MarkEdit } from "./edits";
import { InputError } from "./errors";
import type { Capability } from "./host";
import type { OptionTable, OptionValues, ValuesOf } from "./options";
import type { Action, Grouping, Kinds } from "./plan";
import type { Paragraph, Place, Snapshot, Story } from "./snapshot";

/** One thing that the user can tick or untick. Its edits are made all together or not at all. */
export interface Proposal extends Grouping {
  /** For people: "3 empty lines removed". */
  summary: string;
  /** Why it may not be wanted. This makes it a suggestion: listed, and made only if the user asks for it. */
  doubt?: string;
  /** Offsets are in the text as this pass sees it. Replacements of one pass must not overlap. */
  edits: Edit[];
  /** Edits that this change relies on and that are made once, however many changes list the same object. */
  shared?: (MarkEdit | DocumentEdit)[];
}

export interface OperationContext<Options = unknown> {
  options: Options;
  /** The document as the earlier operations and passes left it. */
  snapshot: Snapshot;
  /** The document as it was read. Its ids differ from those in `snapshot` once paragraphs are joined or split. */
  original: Snapshot;
  /** Where a place in `snapshot` is in `original`. One that reaches over joined lines ends with the first of them. */
  toOriginal(place: Place): Place;
  /** False if the change was dropped: it is out of scope, or was turned into a finding because its place is protected. */
  change(proposal: Proposal): boolean;
  /**
   * Something that the user should see and that was not changed, with the reason. Its actions' offsets are in the text
   * as this pass sees it; an action that is not allowed at its place is dropped.
   */
  finding(message: string, place?: Place, details?: Grouping & { actions?: Action[] }): void;
  /** Something about the run as a whole, such as that the tags occur nowhere. It may advise switching on an `option`. */
  note(message: string, option?: keyof Options & string): void;
  /** Whether the place is in the stories and the selection that the user chose. Changes outside them are dropped. */
  inScope(place: Place): boolean;
}

/** One walk through the stories in scope. Its changes become visible to the next pass; its suggestions do not. */
export interface Pass {
  paragraph?(paragraph: Paragraph, story: Story): void;
  storyEnd?(story: Story): void;
  end?(): void;
}

/** The document lacks what the operation works on. That refuses a run of it alone; beside others it is only a note. */
export class NothingToWorkOn extends InputError {}

/** Knows nothing of Word, XML or React. */
export interface Operation<Table extends OptionTable = OptionTable, Options = OptionValues> {
  /** Stored in presets and ribbon action ids, so it never changes. */
  id: string;
  label: string;
  description: string;
  /** Where the pane lists it. Only tidying is ever done without being asked for by name. */
  purpose: "tidy" | "mark" | "replace" | "check";
  kinds?: Kinds;
  /** The flag that switches it on, such as `--tags <open> <close>`; each argument is named after the option it sets. */
  flag: string;
  /** Joins two arguments into one word on the command line, as in `FROM=TO`. */
  flagSeparator?: string;
  options: Table;
  /** Throws an `InputError` naming the option at fault. For what can be judged without a document. */
  validate?(options: Options): void;
  /** What Word must be able to do for these options. */
  needs?(options: Options): Capability[];
  /** Without this it can do nothing, so it is left out of the run, with one note. */
  requires?: Capability;
  /** Fetches what is too large to be loaded for every run. Awaited before `create`. */
  load?(options: Options, snapshot: Snapshot): Promise<void>;
  create(context: OperationContext<Options>): Pass | Pass[];
}

/** Gives `create` typed options, derived from the table. The result keeps the id and the table, for the library's types. */
export function defineOperation<const Id extends string, const Table extends OptionTable>(
  operation: Operation<Table, ValuesOf<Table>> & { id: Id },
): Operation & { id: Id; options: Table } {
  return operation as unknown as Operation & { id: Id; options: Table };
}

/** The `load` and `create` of an operation whose work is in a module that is too large to be loaded for every run. */
export function onDemand<Options>(
  fetch: () => Promise<Pick<Operation<OptionTable, Options>, "load" | "create">>,
): Pick<Operation<OptionTable, Options>, "load" | "create"> {
  let work: Awaited<ReturnType<typeof fetch>>;
  return {
    async load(options, snapshot) {
      work = await fetch();
      await work.load?.(options, snapshot);
    },
    create: (context) => work.create(context),
  };
}
