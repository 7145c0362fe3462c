import type { Annotations } from "./annotations";
import type { Comments } from "./comments";
import type { StyleIds } from "./styles";

/** What writing any paragraph needs. */
export interface WriteContext {
  track: boolean;
  annotations: Annotations;
  comments: Comments;
  styles: StyleIds;
}
