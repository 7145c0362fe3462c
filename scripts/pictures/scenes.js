// The manual's pictures. Each scene starts on the browser version's empty page, and follows the steps of the guide.

const MEMBERS = [
  "First name,Last name,Street,Town,Postcode,E-mail",
  "Ada,Okafor,12 Clover Lane,Ashby,AB1 2CD,ada@example.org",
  "Tomás,Reyes,4 Orchard Row,Millbrook,MB3 4EF,tomas@example.org",
  "Mei,Lindqvist,The Old Forge,Ashby,AB1 5GH,mei@example.org",
];
const LETTER = [
  "{{First name}} {{Last name}}",
  "{{Street}}",
  "{{Town}}",
  "",
  "Dear {{First name}},",
  "",
  "The honey show is on the first Saturday in September. Do come.",
];
const FORM = [
  "Hive loan agreement",
  "",
  "Borrower: [Full name]",
  "Kept at: [Address]",
  "Return by: [insert date]",
  "",
  "[Full name] will return the hive clean and dry.",
];

/** In the notation of tests/support/markup.ts. */
const OFFER = [
  '<p style="heading 1">Offer of pollination</p>',
  "We will bring <del>ten</del><ins>twelve</ins> hives to the orchard of [Client name] in April.",
  'The fee is <comment text="Could we ask for more?">£90 a hive</comment>.<hidden> We would accept £75.</hidden>',
  "[Client name] will not spray while the hives are there.",
];

const press = (name) => (page) => page.getByRole("button", { name, exact: true }).click();
const tab = (name) => (page) => page.getByRole("tab", { name }).click();
const choose = (name) => (page) => page.getByRole("radio", { name }).check();
const type = (name, text) => (page) => page.getByRole("textbox", { name }).fill(text);
const see = (role, name) => (page) => page.getByRole(role, { name }).first().waitFor();
const reveal = (role, name) => (page) =>
  page.getByRole(role, { name, exact: true }).evaluate((element) => element.scrollIntoView({ block: "center" }));

/** Presses the button, and picks a file of these lines. */
const pick = (button, name, lines) => async (page, fileOf) => {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(button)(page)]);
  await chooser.setFiles(fileOf(name, lines));
};

const openOffer = pick("Open documents…", "Offer.docx", OFFER);
const letterAndList = [
  pick("Open documents…", "Invitation.docx", LETTER),
  tab("Merge"),
  pick("Choose a file…", "Members.csv", MEMBERS),
];

/** `name` is the file's in docs/images. With a `width` the picture is of the whole page, and without it of the pane. */
const SCENES = [
  {
    name: "pane",
    width: 1080,
    height: 560,
    steps: [press("Try the sample"), press("Check my document"), see("button", /^Apply/)],
  },
  {
    name: "check",
    height: 810,
    steps: [openOffer, press("Check my document"), press("Fill in…"), type("What should stand here", "Ashby Fruit")],
  },
  {
    name: "clean-copy",
    height: 520,
    steps: [openOffer, tab("Tools"), press(/^Clean copy/), see("checkbox", /omment/)],
  },
  { name: "line-breaks", height: 620, steps: [press("Try the sample"), press(/^Remove excess/), type("Pages", "2-3")] },
  {
    name: "terms",
    height: 560,
    steps: [press("Try the sample"), press(/^Term tooltips/), press("Show the terms"), reveal("list", "Terms")],
  },
  {
    name: "house-style",
    height: 480,
    steps: [
      press("Try the sample"),
      press("All options"),
      press("Replace from a list"),
      type("Replace list", "e-mail,email\nweb site,website\nper cent,percent"),
      reveal("group", "Replace from a list"),
    ],
  },
  { name: "letters", height: 700, steps: [...letterAndList, see("radio", "One new document")] },
  {
    name: "labels",
    height: 640,
    steps: [...letterAndList, choose("Sheet of labels"), see("textbox", "On each label")],
  },
  {
    name: "email",
    height: 610,
    steps: [
      ...letterAndList,
      choose("One e-mail a record"),
      press("Write the e-mail…"),
      type("Subject", "The honey show, {First name}"),
      press("Preview messages"),
      see("button", "Save drafts"),
    ],
  },
  {
    name: "fill",
    height: 540,
    steps: [
      pick("Open documents…", "Loan.docx", FORM),
      tab("Tools"),
      press(/^Fill /),
      type("Full name", "Ada Okafor"),
      type("Address", "12 Clover Lane"),
      press("Fill"),
      see("button", "Undo"),
    ],
  },
];

module.exports = { SCENES };
