import { InputError } from "../core/errors";
import type { Notice, RibbonApp } from "./app";
import type { RibbonAction, RibbonGroup } from "./controls";
import { WRITE_GROUP } from "./write-group";

/** All three, as Microsoft advises: Word has taken nearly every shorter combination. */
export const SHORTCUT_MODIFIERS = { default: "Ctrl+Shift+Alt", mac: "Command+Shift+Option" } as const;

function runOperation(id: string): RibbonAction["perform"] {
  return (app) => {
    const settings = app.currentSettings();
    return app.run({ ...settings, operations: { [id]: { ...settings.operations[id], enabled: true } } });
  };
}

async function repeatLastRun(app: RibbonApp): Promise<Notice> {
  const settings = app.lastRunSettings();
  if (!settings) throw new InputError("There is no run to repeat yet. Choose options in the pane and press Run.");
  return app.run(settings);
}

/** The manifest, the shortcuts file and the handlers all come from this list. */
export const RIBBON_GROUPS: readonly RibbonGroup[] = [
  {
    id: "fix",
    label: "Fix",
    icon: "logo",
    actions: [
      {
        id: "showPane",
        label: "Open pane",
        description: "Choose what to fix, preview the changes and apply them.",
        icon: "logo",
        key: "F",
      },
      {
        id: "runBlankLines",
        label: "Remove excess line breaks",
        alsoCalled: "Remove blank lines",
        description: "Remove empty lines, with the options saved in the pane.",
        icon: "blank-lines",
        key: "B",
        perform: runOperation("blankLines"),
      },
      {
        id: "runTags",
        label: "Highlight between tags",
        alsoCalled: "Highlight tags",
        description: "Highlight the text between your tags and delete the tags, with the options saved in the pane.",
        icon: "tags",
        key: "H",
        perform: runOperation("tags"),
      },
      {
        id: "runTerms",
        label: "Term tooltips",
        description: "Show the glossary's definitions on each use of a term, with the options saved in the pane.",
        icon: "terms",
        key: "G",
        perform: runOperation("terms"),
      },
      {
        id: "runKeywords",
        label: "Keyword styling",
        alsoCalled: "Style keywords",
        description: "Style each word on your keyword list, with the options saved in the pane.",
        icon: "keywords",
        key: "K",
        perform: runOperation("keywords"),
      },
      {
        id: "repeatLastRun",
        label: "Repeat last run",
        description: "Run the same operations again, with the same options.",
        icon: "repeat",
        key: "R",
        perform: repeatLastRun,
      },
    ],
  },
  WRITE_GROUP,
];

export const RIBBON_ACTIONS: readonly RibbonAction[] = RIBBON_GROUPS.flatMap((group) =>
  [group, ...(group.menus ?? [])].flatMap(({ actions }) => actions),
);
