import type { Language } from "../language";
import { conventions } from "./typography";
import { wording } from "./wording";

export default {
  code: "pt",
  wording,
  conventions,
  plurals: [
    [/(?<=[aeiouáéêó])$/i, "s"],
    [/(?<=[rz])$/i, "es"],
    [/ão$/i, "ões"],
    [/(?<=[aeou])l$/i, "is"],
    [/m$/i, "ns"],
  ],
  endings: ["s", "es"],
  lostInPlural: ["l"],
  adjectivesAgree: true,
} satisfies Language;
