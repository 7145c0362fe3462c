import { Styles } from "../../src/word/write/styles";
import { openInWord } from "./in-word";

test.each([
  ["Liste2", ["Liste 2", "Titre 2"], "Liste 2"],
  ["2", ["Список 2", "Основной текст 2"], "List 2"],
])("the style with id %s, among %j, is set as %s", (id, localNames, expected) => {
  openInWord(["a"]);
  const items = localNames.map((nameLocal) => ({ nameLocal }));
  const context = { document: { getStyles: () => ({ load: () => ({ items }) }) } };
  const paragraph = {};
  new Styles(context, [{ id, name: "List 2", type: "paragraph", builtIn: true }]).apply(paragraph, "List 2");
  expect(paragraph).toEqual({ style: expected });
});
