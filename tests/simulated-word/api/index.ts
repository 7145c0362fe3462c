import { annotations } from "./annotations";
import { application } from "./application";
import { bodies } from "./bodies";
import { document } from "./document";
import { fill } from "./fill";
import { font } from "./font";
import { hyperlinks } from "./hyperlinks";
import { language } from "./language";
import type { Area } from "./members";
import { notes } from "./notes";
import { objects } from "./objects";
import { ooxml } from "./ooxml";
import { pages } from "./pages";
import { paragraphs } from "./paragraphs";
import { ranges } from "./ranges";
import { revisions } from "./revisions";
import { shapes } from "./shapes";
import { styles } from "./styles";
import { text } from "./text";
import { writing } from "./writing";

/** A new area of the API is a new file and a line here. */
const AREAS: Area[] = [
  annotations,
  application,
  bodies,
  document,
  fill,
  font,
  hyperlinks,
  language,
  notes,
  objects,
  ooxml,
  pages,
  paragraphs,
  ranges,
  revisions,
  shapes,
  styles,
  text,
  writing,
];

export const API: Area = {};
for (const [type, members] of AREAS.flatMap((area) => Object.entries(area))) API[type] = { ...API[type], ...members };
