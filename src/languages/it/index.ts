import type { Language } from "../language";
import { conventions } from "./typography";
import { wording } from "./wording";

export default {
  code: "it",
  wording,
  conventions,
  plurals: [
    [/[oe]$/i, "i"],
    [/a$/i, "e"],
    [/io$/i, "i"],
    [/(?<=[cg])a$/i, "he"],
    [/(?<=[cg])o$/i, "hi"],
  ],
  endings: ["a", "e", "i", "o"],
  adjectivesAgree: true,
} satisfies Language;
