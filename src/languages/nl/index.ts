import type { Language } from "../language";
import { conventions } from "./typography";
import { wording } from "./wording";

export default {
  code: "nl",
  wording,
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
