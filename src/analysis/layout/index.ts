// What in a document is layout: empty lines, spaces and tabs that their author put there to arrange the page.
// The parts that take a walk through the document are facts, worked out when first asked for.
export { isFormLine } from "./forms";
export { type GapPurpose, gapPurpose, isLastOnPage, paragraphAfter } from "./gap-purpose";
export { endsOf, type Gap, gapsAt } from "./gaps";
export { countLineBreaks, endsPage, followsPageEnd, isBlank, isWhite, layoutOf, nextShown } from "./lines";
export { isDeepIndent, isOnTitlePage, type SpacePurpose, spacePurpose } from "./space-purpose";
export { isCode, isHeading } from "./styles";
