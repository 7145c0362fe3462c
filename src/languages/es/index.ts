import type { Language } from "../language";
import { conventions } from "./typography";
import { wording } from "./wording";

export default {
  code: "es",
  wording,
  conventions,
  plurals: [
    [/(?<=[aeiouáéó])$/i, "s"],
    [/(?<=[^aeiouzs])$/i, "es"],
    [/ón$/i, "ones"],
    [/z$/i, "ces"],
  ],
  endings: ["s", "es"],
  adjectivesAgree: true,
} satisfies Language;
