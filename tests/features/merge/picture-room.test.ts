import { withPart } from "../../support/with-part";
import { buildDocx } from "../../support/markup";
import { attributeOf, buildTemplate, combined } from "./support";

const png = (width, height) => {
  const bytes = Buffer.from("\x89PNG\r\n\x1A\n\0\0\0\rIHDR\0\0\0\0\0\0\0\0", "latin1");
  bytes.writeUInt32BE(width, 16);
  bytes.writeUInt32BE(height, 20);
  return bytes;
};
const changed = (from, to) =>
  withPart(buildTemplate(["<box>«Image:Photo»</box>"]), "word/document.xml", (xml) => xml.replace(from, to));

// The box is 94.5 by 31.5 points, less insets of 7.2 at the sides and 3.6 above and below.
test.each([
  ["a tall picture", buildTemplate(["<box>«Image:Photo»</box>"]), png(500, 1000), [12, 24]],
  ["a small, wide one", buildTemplate(["<box>«Image:Photo»</box>"]), png(8, 1), [80, 10]],
  ["a typed name", buildDocx(["<box>{{Image:Photo}}</box>"]), png(500, 1000), [12, 24]],
  ["a size of its own", buildTemplate(["<box>«Image(9;9):Photo»</box>"]), png(50, 50), [9, 9]],
  ["a box that grows", changed("<wps:bodyPr/>", "<wps:bodyPr><a:spAutoFit/></wps:bodyPr>"), png(500, 500), [80, 80]],
  ["an old kind of box", changed(/<mc:Choice.*<\/mc:Choice>/, ""), png(500, 1000), [12, 24]],
])("a picture is fitted to its text box: %s", (_, template, bytes, points) => {
  const docx = combined(template, ["Photo", "a.png"], { pictures: { names: ["a.png"], read: () => bytes } });
  const size = ["cx", "cy"].map((side) => Math.round(Number(attributeOf(docx, "a:ext", side)[0]) / 12_700));
  expect(size).toEqual(points);
});
