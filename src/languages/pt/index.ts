import type { Language } from "../language";
import { definitions } from "./definitions";
import { aroundMarks, conventions } from "./typography";
import { wording } from "./wording";

export default {
  code: "pt",
  wording: { ...wording, ...definitions, ...aroundMarks },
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
