// Type-checked in a project that has installed the package, and no other types.
import { check, fill, fix, merge, type Settings } from "documentfixer";

const settings: Settings = { operations: { blankLines: { enabled: true } } };
const { bytes } = await fix(new Uint8Array(), settings);
export const count: number = (await check(bytes, settings)).changes.length;

// Each fails only if the function is typed.
// @ts-expect-error A document is bytes, not a path.
await fix("in.docx", settings);
// @ts-expect-error It needs a template and data.
await merge();
// @ts-expect-error It needs a document.
await fill();
