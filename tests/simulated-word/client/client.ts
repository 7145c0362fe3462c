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

/** A copy of Microsoft's client library, and the Word that it talks to at present. */
interface Library {
  Word: any;
  OfficeExtension: any;
  connection: Connection;
}

/** Loading the library takes longer than most tests, so the Words of one platform take turns with one copy. */
const shared: Partial<Record<Platform, Library>> = {};

/** Microsoft's client library, sending its batches to `connection`. */
export function createClient(connection: Connection, ownLibrary = false): { Word: any; OfficeExtension: any } {
  const library = ownLibrary ? loadLibrary(connection) : (shared[connection.platform] ??= loadLibrary(connection));
  const { Word, OfficeExtension } = library;
  const session = new OfficeExtension.SessionBase();
  session._createRequestExecutorOrNull = () => ({
    executeAsync: async (_: unknown, __: number, message: any) => ({ Body: await connection.execute(message.Body) }),
  });
  function run(...args: unknown[]) {
    library.connection = connection;
    OfficeExtension.SessionBase._overrideSession = session;
    return Word.run(...args);
  }
  return { Word: Object.assign(Object.create(Word), { run }), OfficeExtension };
}

function loadLibrary(connection: Connection): Library {
  const { Word, OfficeExtension } = microsoftLibrary({
    Promise,
    navigator: { userAgent: "" },
    // The library's own questions are only about the protocol: search options travel as bits.
    Office: { context: { requirements: { isSetSupported: (name: string) => name === "WordApiSearchFlags" } } },
  });
  const library = { Word, OfficeExtension, connection };
  addMembers(API, library, { platform: connection.platform, events: () => library.connection.events() });
  const capitalised = (_: object, key: string | symbol) =>
    typeof key === "string" ? key[0]!.toUpperCase() + key.slice(1) : undefined;
  for (const name of NEWER_ENUMS) Word[name] ??= new Proxy({}, { get: capitalised });
  return library;
}
