import { API } from "../api";
import type { ParagraphEvents } from "../model/events";
import type { Platform } from "../profiles";
import microsoftLibrary from "./microsoft-library";
import { addMembers } from "./proxies";

export interface Connection {
  platform: Platform;
  execute(request: any): Promise<unknown>;
  events(): ParagraphEvents;
}

/** Enums that are newer than the library. Their values are their keys with a capital. */
const NEWER_ENUMS = [
  "BuiltInStyleName",
  "FieldType",
  "LanguageId",
  "ShapeType",
  "StyleType",
  "OutlineLevel",
  "ViewType",
];

/** Microsoft's client library, sending its batches to `connection`. */
export function createClient(connection: Connection): { Word: any; OfficeExtension: any } {
  const { Word, OfficeExtension } = microsoftLibrary({
    Promise,
    navigator: { userAgent: "" },
    // The library's own questions are only about the protocol: search options travel as bits.
    Office: { context: { requirements: { isSetSupported: (name: string) => name === "WordApiSearchFlags" } } },
  });

  const session = new OfficeExtension.SessionBase();
  session._createRequestExecutorOrNull = () => ({
    executeAsync: async (_: unknown, __: number, message: any) => ({ Body: await connection.execute(message.Body) }),
  });
  OfficeExtension.SessionBase._overrideSession = session;

  addMembers(API, { Word, OfficeExtension }, connection);
  const capitalised = (_: object, key: string | symbol) =>
    typeof key === "string" ? key[0]!.toUpperCase() + key.slice(1) : undefined;
  for (const name of NEWER_ENUMS) Word[name] ??= new Proxy({}, { get: capitalised });
  return { Word, OfficeExtension };
}
