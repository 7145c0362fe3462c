import { addTo } from "../../../core/helpers/collections";
import { formNamesOf } from "../../../fields/document/form-filling";
import type { Region } from "../../../fields/document/markup";
import { bookmarksMentionedIn, piecesByRegion } from "../../../fields/document/survey";
import { columnNamesIn } from "../../../fields/formula/columns";
import { findSwitch, type Instruction, instructionOf, literalOf } from "../../../fields/instruction";
import type { Piece } from "../../../fields/pieces";
import { markerNamed, pictureNamed } from "../../../fields/prefixes";
import { isFieldType } from "../../../fields/types";
import { rolesOf } from "../../../fields/types/address";
import { asWritten, promptOf } from "../../../fields/types/bookmarks";

/** What a template asks for. */
export interface TemplateInfo {
  /** The names in its merge fields, in order of first use. */
  fields: string[];
  /** What its greeting lines and address blocks show: "First Name", "City". */
  addressParts: string[];
  prompts: TemplatePrompt[];
  /** The file of each INCLUDEPICTURE or Image: field, with «Name» for a merge field. */
  pictures: string[];
  /** Whether NEXT or NEXTIF puts several records in one document, as on labels. */
  takesSeveralRecords: boolean;
}

export interface TemplatePrompt {
  text: string;
  /** The bookmark that an ASK fills. It can stand for the text in answers. */
  bookmark?: string;
  /** What is used without an answer. A prompt that has no default must be answered. */
  default?: string;
}

/** What evaluating the template needs to know about it as a whole. */
export interface Survey {
  info: TemplateInfo;
  types: Set<string>;
  /** Beside `info.fields`, the names that may be columns: typed {{Name}}s, and bare names that are no bookmark's. */
  placeholders: string[];
  bareNames: string[];
  /** The names of each content control and form field. */
  formNames: string[][];
  /** For each of all those names, the regions around each of its uses. */
  places: Map<string, (readonly Region[])[]>;
  /** Each region, after those around it. */
  regions: (readonly Region[])[];
  /** Whether a field takes something from the data without naming a column. */
  usesUnnamedData: boolean;
  hasChoiceByPage: boolean;
  /** One more than its NEXT fields. */
  labelCount: number;
  /** In lower case: the names that SET gives a value, the bookmarks that fields mention, the SEQs that a TOC lists. */
  variables: Set<string>;
  bookmarks: Set<string>;
  listedSequences: Set<string>;
}

export function columnsOf(instruction: Instruction): { fields: string[]; bareNames: string[]; addressParts: string[] } {
  const { type, word } = instruction;
  const first = literalOf(instruction.arguments[0]);
  const name = takesColumn(instruction) && first && !markerNamed(first) ? (pictureNamed(first)?.column ?? first) : "";
  const bareName = type === "REF" ? first : isFieldType(type) ? "" : word;
  return {
    fields: name ? [name] : [],
    bareNames: type === "=" ? columnNamesIn(instruction.expression) : bareName ? [bareName] : [],
    addressParts: type === "GREETINGLINE" || type === "ADDRESSBLOCK" ? rolesOf(instruction) : [],
  };
}

function takesColumn({ type }: Instruction): boolean {
  return type === "MERGEFIELD" || type === "MERGEBARCODE";
}

export function surveyStories(stories: readonly Piece[][]): Survey {
  const pieces = stories.flatMap((story) => piecesByRegion(story));
  const used = pieces.flatMap(({ piece, regions }) =>
    piece.kind === "field" ? { field: piece, regions, ...columnsOf(instructionOf(piece)) } : [],
  );
  const instructions = used.map(({ field }) => instructionOf(field));
  const ofType = (...types: string[]): Instruction[] => instructions.filter(({ type }) => types.includes(type));
  const lowerCase = (names: (string | undefined)[]): Set<string> =>
    new Set(names.flatMap((name) => name?.toLowerCase() ?? []));
  const variables = lowerCase(ofType("SET", "ASK").map((each) => literalOf(each.arguments[0])));
  const bookmarks = bookmarksMentionedIn(stories);

  const fields = distinct(used.flatMap((each) => (each.field.typed ? [] : each.fields)));
  const placeholders = distinct(used.flatMap((each) => each.fields)).filter((name) => !fields.includes(name));
  const bareNames = distinct(used.flatMap((each) => each.bareNames)).filter(
    (name) =>
      ![...fields, ...placeholders].includes(name) &&
      !variables.has(name.toLowerCase()) &&
      !bookmarks.has(name.toLowerCase()),
  );
  const formPlaces = pieces
    .map(({ piece, regions }) => ({ names: formNamesOf(piece), regions }))
    .filter(({ names }) => names.length > 0);
  const fieldPlaces = used.map((each) => ({ names: [...each.fields, ...each.bareNames], regions: each.regions }));
  const places: Survey["places"] = new Map();
  for (const { names, regions } of [...fieldPlaces, ...formPlaces]) {
    for (const name of names) addTo(places, name, regions);
  }
  const regions = new Map(
    pieces.flatMap((each) => each.regions.map((region, depth) => [region, each.regions.slice(0, depth + 1)])),
  );
  const pictureColumns = ofType("MERGEFIELD").flatMap(
    (each) => pictureNamed(literalOf(each.arguments[0]) ?? "")?.column ?? [],
  );
  return {
    info: {
      fields,
      addressParts: distinct(used.flatMap(({ addressParts }) => addressParts)),
      prompts: distinctPrompts(ofType("ASK", "FILLIN")),
      pictures: distinct([
        ...ofType("INCLUDEPICTURE").map((each) => pictureName(each.arguments[0]?.pieces ?? [])),
        ...pictureColumns.map((column) => `«${column}»`),
      ]),
      takesSeveralRecords: ofType("NEXT", "NEXTIF").length > 0,
    },
    types: new Set(instructions.map(({ type }) => type)),
    placeholders,
    bareNames,
    formNames: formPlaces.map(({ names }) => names),
    places,
    regions: [...regions.values()],
    usesUnnamedData:
      ofType("MERGEREC", "MERGESEQ", "DATABASE").length > 0 ||
      instructions.some((each) => takesColumn(each) && literalOf(each.arguments[0]) === undefined),
    hasChoiceByPage: ofType("IF").some((each) =>
      each.arguments.slice(0, 3).some(({ pieces }) => pieces.some(countsPages)),
    ),
    labelCount: ofType("NEXT").length + 1,
    variables,
    bookmarks,
    listedSequences: lowerCase(
      ofType("TOC").flatMap((toc) => [..."acs"].map((name) => literalOf(findSwitch(toc, name)?.argument))),
    ),
  };
}

function countsPages(piece: Piece): boolean {
  return piece.kind === "field" && /^(PAGE|NUMPAGES|SECTIONPAGES)$/.test(instructionOf(piece).type);
}

function distinct(names: string[]): string[] {
  return [...new Set(names)];
}

function distinctPrompts(instructions: Instruction[]): TemplatePrompt[] {
  const prompts = new Map<string, TemplatePrompt>();
  for (const instruction of instructions) {
    const fallback = findSwitch(instruction, "d");
    const prompt = { ...promptOf(instruction), default: fallback && asWritten(fallback.argument?.pieces ?? []) };
    const key = `${prompt.text}\n${prompt.bookmark}`;
    if (!prompts.has(key) || !fallback) prompts.set(key, prompt);
  }
  return [...prompts.values()];
}

/** Looks through the {IF TRUE "…"} that Word needs around a path. */
function pictureName(pieces: readonly Piece[]): string {
  const [only] = pieces;
  const wrapper = pieces.length === 1 && only?.kind === "field" ? instructionOf(only) : undefined;
  return asWritten(wrapper?.type === "IF" && wrapper.arguments.length === 2 ? wrapper.arguments[1]!.pieces : pieces);
}
