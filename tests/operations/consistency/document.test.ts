import { checkFix } from "../../support/check-fix";

const USUAL = "A website, a website, a website and a website have a flavour, a flavour and a flavour.";

test.each([
  ["<b>Web-site</b> and WEB SITE", "<b>Website</b> and WEBSITE"],
  ["a <b>web</b>-sites list", "a <b>web</b>sites list"],
  ["a <i>flavor</i><note>Flavors vary.</note>", "a <i>flavour</i><note>Flavours vary.</note>"],
])("%s keeps its case and formatting", (line, suggested) =>
  checkFix({ consistency: {} }, { body: [USUAL, line], suggested: [USUAL, suggested], findings: [] }),
);

test("leaves a title in the references", () =>
  checkFix(
    { consistency: {} },
    { body: [USUAL, "Bibliography", "Reed, I. (2031). The flavor of salt."], suggestions: [] },
  ));

test("pairs a word that has two l's to double", () =>
  checkFix(
    { consistency: {} },
    { body: ["A wilful, wilful and willful crew."], suggested: ["A wilful, wilful and wilful crew."] },
  ));

test.each([
  "Read <i>The flavor of web-sites</i> first.",
  '<p style="Quote">The flavor is gone.</p>',
  '<style name="HTML Code">flavor</style> and <field code="TITLE">flavor</field>',
])("leaves %s", (line) => checkFix({ consistency: {} }, { body: [USUAL, line], suggestions: [], findings: [] }));
