import type { Position } from "../../../core/edits";
import type { Annotations } from "../../edit/annotations";
import type { Comments } from "../../edit/comments";
import type { StyleIds } from "../../edit/styles";
import type { StyleSheet } from "../../model/styles";
import type { XmlElement } from "../../xml/element";
import type { LayoutStyles } from "../read/layout-styles";

/** What writing any paragraph needs. */
export interface WriteContext {
  track: boolean;
  annotations: Annotations;
  comments: Comments;
  styles: StyleIds;
  sheet: StyleSheet;
  layouts: LayoutStyles;
  /** The run properties that the characters named in the patch's `formats` had before any edit. */
  copiedFormats: ReadonlyMap<Position, XmlElement | undefined>;
}
