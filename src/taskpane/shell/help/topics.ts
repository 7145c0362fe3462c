/** The page of docs/ that Help opens, for each kind of screen. An operation's own screen goes by its id. */
export const HELP_PAGES = {
  start: "guide/index",
  check: "guide/check-and-send",
  cleanCopy: "guide/check-and-send#send-a-clean-copy",
  options: "guide/house-style",
  presets: "guide/house-style#share-it",
  blankLines: "guide/remove-line-breaks",
  tags: "guide/tags-terms-keywords#tags",
  terms: "guide/tags-terms-keywords#terms",
  keywords: "guide/tags-terms-keywords#keywords",
  merge: "guide/letters-labels-email",
  labels: "guide/letters-labels-email#labels",
  email: "guide/letters-labels-email#e-mail",
  fill: "guide/fill-a-form",
  tools: "reference/tools",
  write: "reference/writing",
} as const;

export type HelpTopic = keyof typeof HELP_PAGES;
