import { buildDocx, type Extras, showDocx } from "../../support/markup";
import { type Options, SimulatedWord } from "../index";

/** A simulated Word with the lines open, and short ways to call it. */
export function open(lines: string[] | Uint8Array, { extras, ...options }: Options & { extras?: Extras } = {}) {
  const original = Array.isArray(lines) ? buildDocx(lines, extras) : lines;
  const word = new SimulatedWord(original, options);
  const run = (batch) =>
    word.globals.Word.run(async (context) => {
      const { document } = context;
      const find = (text) => document.body.search(text, { matchCase: true }).getFirst();
      const get = async (proxy, name) => {
        proxy.load(name);
        await context.sync();
        return proxy[name];
      };
      const each = async (collection, name) => (await get(collection.load(name), "items")).map((item) => item[name]);
      const paragraph = (index) => (index === 0 ? document.body.paragraphs.getFirst() : paragraph(index - 1).getNext());
      return batch({ context, document, body: document.body, find, get, each, paragraph });
    });
  return { word, original, run, shown: (showOptions?) => showDocx(word.bytes(), showOptions) };
}

export const nextTask = () => new Promise((resolve) => setTimeout(resolve));

export const link = (text) => `<link href="https://example.org">${text}</link>`;
