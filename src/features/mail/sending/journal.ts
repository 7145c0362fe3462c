import { InputError } from "../../../core/errors";
import type { Listed, Message } from "../message";

/** "sending" is written before a message goes. If nothing follows it, the run died, and the fate is unknown. */
const STATES = ["sending", "sent", "partly sent", "not sent", "unknown"] as const;

/** One line of the journal. It holds none of the message's text, nor any password or token. */
export interface JournalEntry {
  state: (typeof STATES)[number];
  key: string;
  to: string[];
  records: number[];
  time: string;
}

export interface JournalStore {
  /** For messages: "The journal out/journal.jsonl". */
  readonly name: string;
  read(): string;
  /** Returns only once the text would outlast a crash. Throws if it would not. */
  append(text: string): void;
}

/** What the journal says about a run's messages. */
export interface Standing {
  toSend: Message[];
  alreadySent: Message[];
  /** Perhaps sent. Like the next two, they go again only if the user asks for each. */
  unknown: Listed[];
  /** Some of the recipients were refused. */
  incomplete: Listed[];
  /** The recipient had a message from other values: the record was edited, or this is another mailing. */
  changed: Listed[];
}

/** A mailing's record of what has gone, as one JSON object a line. The last line about a message holds. */
export class Journal {
  constructor(private readonly store: JournalStore) {}

  write(state: JournalEntry["state"], { key, to, records }: Message): void {
    const addresses = to.map(({ address }) => address.toLowerCase());
    const entry: JournalEntry = { state, key, to: addresses, records, time: new Date().toISOString() };
    // The line break comes first, so that a line that a crash cut short does not spoil this one.
    this.store.append(`\n${JSON.stringify(entry)}`);
  }

  /**
   * `resend` holds the records whose messages are to go although they are in doubt. It never repeats one that went,
   * since the same request may be made again after a crash, or after the rows have moved.
   */
  standingOf(messages: readonly Message[], resend: ReadonlySet<number> = new Set()): Standing {
    const latest = this.latest();
    const gone = new Map([...latest].filter(([, { state }]) => state !== "not sent"));
    const keys = new Set(messages.map(({ key }) => key));
    const others = [...gone.values()].filter(({ key }) => !keys.has(key));
    const otherByAddress = new Map(others.flatMap((entry) => entry.to.map((address) => [address, entry] as const)));
    const standing: Standing = { toSend: [], alreadySent: [], unknown: [], incomplete: [], changed: [] };
    for (const message of messages) {
      const { records } = message;
      const own = gone.get(message.key);
      const other = message.to.map(({ address }) => otherByAddress.get(address.toLowerCase())).find(Boolean);
      if (own?.state === "sent") standing.alreadySent.push(message);
      else if (records.some((record) => resend.has(record))) standing.toSend.push(message);
      else if (own?.state === "partly sent") standing.incomplete.push({ records, reason: `${whatWent(own)}.` });
      else if (own) standing.unknown.push({ records, reason: `${whatWent(own)}.` });
      else if (other) standing.changed.push({ records, reason: `${whatWent(other)}, made from other values.` });
      else standing.toSend.push(message);
    }
    // Those that failed before go last, or a few that are always refused would stop every run at the same place.
    standing.toSend.sort((a, b) => Number(latest.has(a.key)) - Number(latest.has(b.key)));
    return standing;
  }

  private latest(): Map<string, JournalEntry> {
    const entries = new Map<string, JournalEntry>();
    for (const [index, line] of this.store.read().split("\n").entries()) {
      const entry = parseEntry(line);
      if (entry) entries.set(entry.key, entry);
      else if (!isCutShort(line.trim())) {
        throw new InputError(`${this.store.name} is damaged at line ${index + 1}, so what has gone is not known.`);
      }
    }
    return entries;
  }
}

function whatWent({ state, to, time }: JournalEntry): string {
  const when = `${time.slice(0, 16).replace("T", " ")} UTC`;
  if (state === "partly sent") return `A message for ${to.join(", ")} went to only some of its recipients at ${when}`;
  return `A message ${state === "sent" ? "went" : "may have gone"} to ${to.join(", ")} at ${when}`;
}

function parseEntry(line: string): JournalEntry | undefined {
  try {
    const entry = JSON.parse(line.trim()) as JournalEntry;
    const texts = [entry.key, entry.time, ...entry.to];
    return STATES.includes(entry.state) && texts.every((text) => typeof text === "string") ? entry : undefined;
  } catch {
    return undefined;
  }
}

/** Such a line can be passed over: either its message had not yet gone, or "sending" stands before it. */
function isCutShort(line: string): boolean {
  const start = '{"state":"';
  return start.startsWith(line) || (line.startsWith(start) && !line.includes("}"));
}
