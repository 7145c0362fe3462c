import { holdsUndrawnBoxes } from "../../../src/taskpane/merge/undrawn-boxes";
import { buildDocx } from "../../support/markup";
import { withPart } from "../../support/with-part";

const SHAPE = /<(v:\w+)[^>]*>(<v:textbox.*<\/v:textbox>)<\/\1>/;

test.each([
  ["a rounded label", SHAPE, "<v:roundrect>$2</v:roundrect>", false],
  ["a box in a group", SHAPE, "<v:group><v:rect>$2</v:rect></v:group>", true],
  ["a box with no fallback", /<mc:Fallback>.*<\/mc:Fallback>/, "", true],
])("%s", (_, from, to, expected) => {
  const bytes = withPart(buildDocx(["<box>Ida</box>"]), "word/document.xml", (xml) => {
    expect(xml).toMatch(from);
    return xml.replace(from, to);
  });
  expect(holdsUndrawnBoxes(bytes)).toBe(expected);
});
