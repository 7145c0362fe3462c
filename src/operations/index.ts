import type { Operation } from "../core/operation";
import { blankLines } from "./blank-lines";
import { checkTerms } from "./check-terms";
import { consistency } from "./consistency";
import { findList } from "./find-list";
import { headings } from "./headings";
import { joinLines } from "./join-lines";
import { keywords } from "./keywords";
import { language } from "./language";
import { leftovers } from "./leftovers";
import { proofread } from "./proofread";
import { references } from "./references";
import { replaceList } from "./replace-list";
import { restyle } from "./restyle";
import { tags } from "./tags";
import { terms } from "./terms";
import { typography } from "./typography";
import { whitespace } from "./whitespace";

/** In running order: text is corrected before it is searched, and paragraphs that became empty go last. */
const IN_ORDER = [
  joinLines,
  tags,
  replaceList,
  restyle,
  headings,
  whitespace,
  typography,
  language,
  consistency,
  proofread,
  references,
  leftovers,
  terms,
  keywords,
  findList,
  blankLines,
  checkTerms,
] as const;

export const OPERATIONS: readonly Operation[] = IN_ORDER;

/** Each operation with its own id and options, from which the library derives its types. */
export type KnownOperation = (typeof IN_ORDER)[number];
