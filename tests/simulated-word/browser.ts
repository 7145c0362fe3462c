import { fromBase64, toBase64 } from "../../src/core/helpers/bytes";
import { type Options, SimulatedWord } from "./simulated-word";

/** Bytes cross between a test and its page as Base64. */
export class PageWord extends SimulatedWord {
  loadBase64(document: string): void {
    this.load(fromBase64(document));
  }

  base64(): string {
    return toBase64(this.bytes());
  }

  openedBase64(): string[] {
    return this.opened.map(toBase64);
  }
}

function startSimulatedWord(options: Options, document?: string): void {
  Object.assign(globalThis, {
    simulatedWord: new PageWord(document ? fromBase64(document) : undefined, options).install(),
  });
}

Object.assign(globalThis, { startSimulatedWord });
