import { counted } from "../../../core/report/report";
import type { CursorCommand, Result } from "../../../features/writing/commands";
import { refuseMove } from "../../../features/writing/move/packed-text";
import { type Direction, passedBy, passedToSectionEnd } from "../../../features/writing/move/route";
import { loadTrackingMode } from "../../patch/tracking";
import { type Line, type LineReader, neighbourOf, type Selected, wholeOf } from "./lines";
import { type Gap, relocate, type Relocation } from "./relocate";
import { headingAbove, restOfSection, titleOf } from "./sections";

type MoveCommand = Extract<CursorCommand, { kind: "moveParagraphs" | "moveParagraphsTo" }>;

/** Without `to`, the text is there already, and `where` says so. */
interface Route extends Partial<Pick<Relocation, "to" | "heading" | "mayLeaveEmptyEnd">> {
  where: string;
  /** The nearest paragraph above that is not a tracked deletion, where it is known. */
  above?: Line;
}

const CONTAINERS: Record<string, string> = { table: "a table", contents: "a table of contents" };

export async function moveParagraphs(reader: LineReader, command: MoveCommand, extrasHeading: string): Promise<Result> {
  if (command.kind === "moveParagraphs" && command.by === 0)
    return { intent: "info", message: "Moving by zero changes nothing." };
  const { context } = reader;
  const mode = loadTrackingMode(context);
  const selected = await reader.selected(true);
  const container = selected.lines.find((line) => line.container)?.container;
  if (container) refuseMove(`Paragraphs in ${CONTAINERS[container] ?? "a content control"} cannot be moved safely.`);
  const isTracked = mode() && mode() !== "Off";
  const from = await neighboursOf(reader, selected);

  const { where, above, to, ...options } =
    command.kind === "moveParagraphs"
      ? await routeBy(reader, selected, command.by, isTracked === true)
      : command.place === "extras"
        ? await routeToExtras(reader, selected, extrasHeading)
        : await routeInSection(reader, selected, command.place === "sectionStart" ? "up" : "down");
  if (!to) return { intent: "info", message: `The text is already ${where}.` };
  const done: Result = { intent: "success", message: `Moved ${counted(selected.lines.length, "paragraph")} ${where}.` };
  if (options.heading !== undefined && !from.after) {
    // The text is at the end as it is.
    const heading = selected.first.proxy.insertParagraph(options.heading, "Before");
    if (selected.first.proxy.isListItem) heading.detachFromList();
    heading.styleBuiltIn = "Heading1";
    wholeOf(selected.first.proxy, selected.last.proxy).select();
    await context.sync();
    return done;
  }
  if (above && !from.after) from.before = above;
  return (await relocate(context, { selected, from, to, isTracked, ...options })) ?? done;
}

async function neighboursOf(reader: LineReader, { first, last }: Selected): Promise<Gap> {
  const proxies = [neighbourOf(first.proxy, "up"), neighbourOf(last.proxy, "down")].map((proxy) => proxy.load("text"));
  await reader.context.sync();
  const asked = proxies.map((proxy) => (proxy.isNullObject ? undefined : reader.ask(proxy)));
  await reader.context.sync();
  return { before: asked[0]?.(), after: asked[1]?.() };
}

function gapAfterPassing(lines: Line[], passed: number, direction: Direction): Gap | undefined {
  const [near, far] = [lines[passed - 1], lines[passed]];
  return near && (direction === "down" ? { before: near, after: far } : { before: far, after: near });
}

async function routeBy(
  reader: LineReader,
  { first, last }: Selected,
  by: number,
  withDeletions: boolean,
): Promise<Route> {
  const [direction, distance] = [by < 0 ? "up" : "down", Math.abs(by)] as const;
  const isEnough = (each: Line[]): boolean => {
    const { passed, made } = passedBy(each, distance, direction);
    return made === distance && passed < each.length;
  };
  const lines = await reader.walk(by < 0 ? first : last, direction, isEnough, { stride: distance + 1, withDeletions });
  const { passed, made } = passedBy(lines, distance, direction);
  const edge = `the ${by < 0 ? "start" : "end"} of the document`;
  return {
    to: gapAfterPassing(lines, passed, direction),
    where: made === 0 ? `at ${edge}` : `${direction} ${made}${made < distance ? `, to ${edge}` : ""}`,
    above: by < 0 ? lines.find(({ joinsNext }) => !joinsNext) : undefined,
  };
}

/** A selection with headings of its own moves within the section around them. */
async function routeInSection(
  reader: LineReader,
  { lines, first, last }: Selected,
  direction: Direction,
): Promise<Route> {
  const ownLevel = lines.reduce((highest, { level = Infinity }) => Math.min(highest, level), Infinity);
  const { heading, between } = await headingAbove(reader, first, ownLevel - 1);
  const further = direction === "up" ? [...between, heading] : await restOfSection(reader, last, heading.level!);
  const passed = direction === "up" ? between.length : passedToSectionEnd(further, heading.level!);
  const to = gapAfterPassing(further, passed, direction);
  return { to, where: `${to ? "to" : "at"} the ${direction === "up" ? "start" : "end"} of ${titleOf(heading)}` };
}

async function routeToExtras(reader: LineReader, selected: Selected, name: string): Promise<Route> {
  const { context } = reader;
  const { body } = context.document;
  const hits = body.search(name.replaceAll("^", "^^")).load("items/text");
  const last = reader.ask(body.paragraphs.getLast());
  await context.sync();
  const block = wholeOf(selected.first.proxy, selected.last.proxy);
  const relationOf = (proxy: Word.Paragraph): OfficeExtension.ClientResult<string> =>
    proxy.getRange("Whole").compareLocationWith(block);
  const candidates = hits.items
    .map((hit) => hit.paragraphs.getFirst())
    .map((proxy) => ({ line: reader.ask(proxy), relation: relationOf(proxy) }));
  if (candidates.length > 0) await context.sync();
  const found = candidates.findLast(
    ({ line }) => line().level && line().text.trim().toLowerCase() === name.toLowerCase(),
  );
  if (!found)
    return { to: { before: last() }, where: `to a new section, “${name}”`, heading: name, mayLeaveEmptyEnd: true };
  if (/^(Equal|Inside)/.test(found.relation.value)) refuseMove(`The selection holds the heading “${name}” itself.`);

  const heading = found.line();
  const lines = [heading, ...(await restOfSection(reader, heading, heading.level!))];
  const to = gapAfterPassing(lines, passedToSectionEnd(lines.slice(1), heading.level!) + 1, "down")!;
  const relation = relationOf(to.before!.proxy);
  await context.sync();
  if (/^(Equal|Inside|AdjacentBefore)/.test(relation.value)) return { where: `at the end of “${name}”` };
  return { to, where: `to “${name}”`, mayLeaveEmptyEnd: true };
}
