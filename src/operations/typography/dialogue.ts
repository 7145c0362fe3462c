import { LINE_BREAK } from "../../core/snapshot";

/** What a block of lines that start with a dash is, as far as its words tell. */
export type BlockKind = "dialogue" | "list" | "unclear";

const STARTS_WITH_DASH = /^[ \t]{0,8}[-—–]/;
const SPEECH_VERB =
  "di(?:t|s|sait|rent)|fit|reprit|répond(?:it|is|ait)|(?:demand|ajout|cri|écri|murmur|répliqu|soupir|lanç|déclar|chuchot|hurl|exclam)(?:a|ai|ait)";
const ANNOUNCES_SPEECH = new RegExp(String.raw`(?<!\p{L})(?:${SPEECH_VERB}|répondu|demandé|crié)(?!\p{L})`, "u");
/** ", dit-il", "! cria Marie". */
const SPEECH_TAG = new RegExp(String.raw`[,!?…]\s*(?:s['’])?(?:${SPEECH_VERB})(?!\p{L})`, "u");
/** Not "nous" or "vous", in which instructions and reports are written. */
const SOUNDS_SPOKEN =
  /[!?…]|\.\.\.|^\P{L}*(?:oui|non|bonjour|bonsoir|salut|merci|pardon|allô|ah|oh|eh|d['’]accord|au revoir|bien sûr)\s*[.,]|^\P{L}*(?:viens|attends|allons)\b|(?<!\p{L})(?:j['’]|(?:je|tu|moi|toi)(?!\p{L}))/iu;

export interface Line {
  start: number;
  /** That of the block it is in. */
  kind: BlockKind;
}

/** The lines of each paragraph of a passage. Blank lines do not end a block. */
export function readLines(passage: string[]): Line[][] {
  let block: { introduction: string; lines: string[]; kind?: BlockKind } = { introduction: "", lines: [] };
  const paragraphs = passage.map((text) => {
    let next = 0;
    return text.split(LINE_BREAK).map((line) => {
      if (STARTS_WITH_DASH.test(line)) block.lines.push(line);
      else if (line.trim()) block = { introduction: line, lines: [] };
      const start = next;
      next += line.length + 1;
      return { start, block };
    });
  });
  return paragraphs.map((lines) =>
    lines.map(({ start, block }) => ({ start, kind: (block.kind ??= kindOf(block.introduction, block.lines)) })),
  );
}

function kindOf(introduction: string, lines: string[]): BlockKind {
  if (lines.length === 0) return "unclear";
  if (lines.some((line) => SPEECH_TAG.test(line))) return "dialogue";
  const soundsSpoken = lines.some((line) => SOUNDS_SPOKEN.test(line));
  if (!introduction.trimEnd().endsWith(":")) return soundsSpoken ? "dialogue" : "unclear";
  // A colon announces either, and a list may be one of questions.
  if (!ANNOUNCES_SPEECH.test(introduction.split(/[.!?…]/).at(-1)!)) return soundsSpoken ? "unclear" : "list";
  return soundsSpoken ? "dialogue" : "unclear";
}
