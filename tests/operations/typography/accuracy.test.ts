import { retype } from "./retype";
import { TYPESET } from "./typeset";

/** As a typist would write it. Each character keeps its place. */
function typed(text: string): string {
  return text
    .replace(/[“”«»]/g, '"')
    .replace(/[‘’]/g, "'")
    .replace(/[~^]/g, " ")
    .replace(/(?<=^|¶)—/g, "-");
}

describe.each(Object.entries(TYPESET))("%s", (locale, lines) => {
  const right = lines.replaceAll("\n", "¶");

  test("no mark is set wrongly, and at least 98% are set", () => {
    const input = typed(right);
    const { text } = retype(input, { locale });
    const places = [...right].map((_, at) => at);
    const changed = places.filter((at) => text[at] !== input[at]);
    const wrong = changed.filter((at) => text[at] !== right[at]);
    expect(wrong.map((at) => text.slice(Math.max(0, at - 15), at + 15))).toEqual([]);
    expect(changed.length / places.filter((at) => input[at] !== right[at]).length).toBeGreaterThanOrEqual(0.98);
  });

  test("the right text is left as it is", () => expect(retype(right, { locale }).text).toBe(right));
});
