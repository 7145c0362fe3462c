import type { Language } from "../language";
import { definitions } from "./definitions";
import { aroundMarks, conventions } from "./typography";
import { wording } from "./wording";

export default {
  code: "nl",
  wording: { ...wording, ...definitions, ...aroundMarks },
  conventions,
  turnedQuotes: ["„”", "„“", "‚’"],
  plurals: [
    [/$/, "s"],
    [/$/, "en"],
    [/(?<=[aiouy])$/i, "’s"],
    [/heid$/i, "heden"],
  ],
  endings: ["s", "en", "e"],
} satisfies Language;
