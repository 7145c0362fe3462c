import { firstIndexWhere } from "../../../core/document/paragraph";
import type { Span } from "../../../core/snapshot";
import { addressSpans } from "./not-prose";

export const IN_AN_ADDRESS = "it is part of an address, a path or a file name";

/** Tells a word inside an address from text that is itself one, or a piece of one such as "example.com". */
export function wordInAddressTest(text: string): (span: Span) => boolean {
  let addresses: Span[] | undefined;
  return ({ start, end }) => {
    addresses ??= addressSpans(text);
    const address = addresses[firstIndexWhere(addresses, (each) => each.end >= end)];
    return address !== undefined && address.start <= start && !/[./\\@:]/.test(text.slice(start, end));
  };
}
