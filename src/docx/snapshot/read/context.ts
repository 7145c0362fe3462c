import { StyleSheet } from "../../model/styles";
import type { DocxPackage } from "../../package/docx-package";
import { CommentList } from "./comments";
import { ListNumbers } from "./list-numbers";
import { RunFormats } from "./run-formatting";

/** What reading any story needs from the other parts. */
export interface DocumentContext {
  styles: StyleSheet;
  runFormats: RunFormats;
  comments: CommentList;
  lists: ListNumbers;
  addressOf(part: string, relationshipId: string): string | undefined;
}

export function readContext(docx: DocxPackage): DocumentContext {
  const addresses = new Map<string, Map<string, string>>();
  const styles = new StyleSheet(docx.relatedXml("styles"));
  return {
    styles,
    runFormats: new RunFormats(styles),
    comments: new CommentList(docx),
    lists: new ListNumbers(docx, styles),
    addressOf(part, id) {
      if (!addresses.has(part))
        addresses.set(part, new Map(docx.relationships(part).map((each) => [each.id, each.target])));
      return addresses.get(part)!.get(id);
    },
  };
}
