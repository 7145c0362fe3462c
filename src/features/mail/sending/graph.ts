import { messageOf } from "../../../core/errors";
import { toBase64 } from "../../../core/helpers/bytes";
import { oneLine } from "../addresses";
import type { Messages } from "../mailing";
import type { Message } from "../message";
import { mimeSize, writeMime } from "../mime/write";
import { SEND_MAIL_URL } from "./graph-url";
import type { Delivery, Transport } from "./send";

/** Exchange Online's limit. */
export const MESSAGES_A_MINUTE = 30;
/** A request may be 4 MB, and holds the message in Base64. More would need the permission to write in the mailbox. */
const LARGEST_MIME = 3_000_000;
const ACCEPTED = 202;
const ANSWER_MILLISECONDS = 120_000;

interface GraphAnswer {
  error?: { code?: string; message?: string };
}

/** Gives an access token; with `isStale`, not the one that it gave last. Throws if there is none to be had. */
export type TokenSource = (isStale: boolean) => Promise<string>;

/** Sends from the signed-in user's mailbox, which keeps a copy in Sent Items. */
export class GraphTransport implements Transport {
  readonly messagesAMinute = MESSAGES_A_MINUTE;

  constructor(private readonly tokenOf: TokenSource) {}

  encode(message: Message): Uint8Array {
    return writeMime(message, { route: "mailbox" });
  }

  async send(mime: Uint8Array): Promise<Delivery> {
    // A request that fails cannot be told from one whose answer was lost, so none is made while offline.
    if (globalThis.navigator?.onLine === false) return { outcome: "later", reason: "There is no network." };
    for (let isStale = false; ; isStale = true) {
      let token: string;
      try {
        token = await this.tokenOf(isStale);
      } catch (error) {
        return { outcome: "stop", reason: messageOf(error) };
      }
      const response = await post(token, toBase64(mime));
      if (!response) return { outcome: "unknown", reason: "No answer came from Microsoft." };
      if (response.status !== 401 || isStale) return deliveryOf(response);
    }
  }
}

async function post(token: string, body: string): Promise<Response | undefined> {
  const timeout = new AbortController();
  const timer = setTimeout(() => timeout.abort(), ANSWER_MILLISECONDS);
  const headers = { Authorization: `Bearer ${token}`, "Content-Type": "text/plain" };
  try {
    return await fetch(SEND_MAIL_URL, { method: "POST", headers, body, redirect: "error", signal: timeout.signal });
  } catch {
    return undefined;
  } finally {
    clearTimeout(timer);
  }
}

async function deliveryOf(response: Response): Promise<Delivery> {
  const { status } = response;
  if (status === ACCEPTED) return { outcome: "sent" };
  // A 200 is reported for a large message that never went.
  if (response.ok)
    return { outcome: "unknown", reason: `Microsoft answered ${status}, but not that it took the message.` };
  // A browser is not always allowed to read this header.
  const seconds = Number(response.headers.get("Retry-After")) || undefined;
  if (status === 429 || (status === 503 && seconds)) return { outcome: "later", reason: "Microsoft is busy.", seconds };
  const answer = (await response.json().catch(() => undefined)) as GraphAnswer | undefined;
  const reason = oneLine(`Microsoft answered ${status}. ${answer?.error?.message ?? ""}`);
  // A gateway can give up on a request that the mailbox then carries out.
  if (status >= 500) return { outcome: "unknown", reason };
  if (status !== 400 && status !== 413) return { outcome: "stop", reason };
  return { outcome: "refused", reason, isAboutRecord: answer?.error?.code === "ErrorInvalidRecipients" };
}

/** Holds back the messages that Graph would refuse for their size. */
export function withinGraphLimit({ messages, heldBack, notes }: Messages): Messages {
  const large = new Set(messages.filter((message) => mimeSize(message) > LARGEST_MIME));
  const reason = "Its attachments and pictures come to over 2 MB, too much to send from here. Save it as a draft.";
  return {
    messages: messages.filter((message) => !large.has(message)),
    heldBack: [...heldBack, ...[...large].map(({ records }) => ({ records, reason }))],
    notes,
  };
}
