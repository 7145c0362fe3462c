import type { Profile } from "../language";
import { anywhere } from "./anywhere";

export const english: Profile<"en-US" | "en-GB"> = {
  code: "en",
  commonWords: "the and of that with this which are not you be by from have it or shall she they his any were",
  varieties: {
    "en-US":
      /\b(?:(?:col|fav|hon|lab|behavi|neighb|endeav)or(?:s|ed|ing|able|ite)?|centers?|defense|offense|analyz(?:e|ed|ing)|(?:travel|label|cancel)ed|gray)\b/g,
    "en-GB":
      /\b(?:(?:col|fav|hon|lab|behavi|neighb|endeav)our|centres?\b|defence|offence|licence|programmes?\b|(?:travel|label|cancel)led|(?:organ|author|recogn|real|minim|util)is(?:e|ing|ation))/g,
  },
  anywhere,
  locales: [
    { tag: "en-US", name: "English (United States)" },
    { tag: "en-GB", name: "English (United Kingdom)", followedBy: ["en-AU", "en-IE", "en-IN", "en-NZ", "en-ZA"] },
  ],
  load: () => import(/* webpackChunkName: "language-en" */ "."),
};
