/** The page of docs/ that Help opens, for each kind of screen. */
export const HELP_PAGES = {
  start: "guide/index",
  check: "guide/index",
  options: "guide/index",
  presets: "guide/index",
  cleanCopy: "guide/index",
  merge: "guide/letters-labels-email",
  labels: "guide/letters-labels-email#labels",
  email: "guide/letters-labels-email#e-mail",
  fill: "guide/fill-a-form",
  tools: "tools",
  write: "writing",
} as const;

export type HelpTopic = keyof typeof HELP_PAGES;
