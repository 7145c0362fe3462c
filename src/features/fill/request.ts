/** What to put where. Names are compared without regard to case. */
export interface FillRequest {
  /**
   * By a bookmark's or form field's name, a content control's tag or title, or a placeholder's text.
   * `*` and `?` are wildcards. "#3" is the third place, and "Text#3" the third of those called Text.
   */
  values?: Readonly<Record<string, string>>;
  /** Built-in, cover-page and custom properties. */
  properties?: Readonly<Record<string, string>>;
  /** A row of data by column. Unlike in `values`, a name that the document lacks is passed over. */
  row?: Readonly<Record<string, string>>;
  /** Removes each bookmark that is filled, and leaves none on a placeholder. */
  removeBookmarks?: boolean;
  /** Creates the custom properties that the document lacks, instead of refusing their names. */
  addProperties?: boolean;
  /** Makes tracked changes, as happens anyway in a document that tracks them. */
  track?: boolean;
  /** How numbers and dates are read and written; by default the system's. */
  locale?: string;
}

/** One name that can be filled, with all the places that go by it; or one place. */
export interface Fillable {
  /** What `values` takes for it: "#3" for a place without a name. */
  name: string;
  /** A content control's title, where it has a tag too. */
  title?: string;
  kind: "bookmark" | "control" | "formField" | "placeholder" | "property";
  /** What the first of its places holds now; "yes" or "no" for a check box. */
  value: string;
  input: "text" | "date" | "choice" | "checkbox";
  choices?: string[];
  places: number;
  /** For a property: whether a field or a content control shows it. */
  isShown?: boolean;
  /** Why none of its places can be filled. */
  obstacle?: string;
  /** The position of its first place among all of the document's, from 1. */
  number?: number;
  /** The words beside that place. */
  label?: string;
  /** For a placeholder among other words: the piece of its sentence that it stands in. */
  sentence?: string;
  /** What it shows until it is filled: "[Client name]". */
  prompt?: string;
  /** Its story: "Body", "Header (section 1)". */
  where?: string;
  /** Its places one by one, if the name has several or is a property's. */
  each?: Fillable[];
}

/** From the pane, where the document may have been edited since its places were listed. */
export interface CheckedRequest extends FillRequest {
  /** The listing that the numbers in `values` refer to. */
  listed?: readonly Fillable[];
}

/** The places of a listing, in the order of their numbers. */
export function placesIn(fillables: readonly Fillable[]): Fillable[] {
  const places = fillables.flatMap((fillable) => fillable.each ?? (fillable.number ? fillable : []));
  return places.sort((a, b) => a.number! - b.number!);
}
