import { messageOf } from "../../../core/errors";
import type { Monitor } from "../../../core/progress";
import { addressesText } from "../addresses";
import type { Listed, Message } from "../message";
import type { Journal, JournalEntry } from "./journal";
import { ACCOUNT_AT_FAULT, Refusals } from "./refusals";

/** What came of one try. Only "sent" and "unknown" can mean that the message went. */
export type Delivery =
  /** `reason` names the recipients that were refused while others took it. */
  | { outcome: "sent"; reason?: string }
  /** This message will never be taken, but others may be. `isAboutRecord` if that is sure, as for an unknown address. */
  | { outcome: "refused"; reason: string; isAboutRecord?: boolean }
  /** Try again. `isAboutMessage` if the service itself is working. */
  | { outcome: "later"; reason: string; seconds?: number; isAboutMessage?: boolean; isAboutRecord?: boolean }
  /** No message will be taken, as when the password is wrong. */
  | { outcome: "stop"; reason: string }
  | { outcome: "unknown"; reason: string };

/** A way to send: SMTP, or Microsoft Graph. */
export interface Transport {
  readonly messagesAMinute: number;
  /** Nothing leaves the machine yet. */
  encode(message: Message): Uint8Array;
  send(mime: Uint8Array, message: Message): Promise<Delivery>;
}

export interface SendReport {
  sent: number;
  /** Sent, but not to every recipient. */
  partlySent: Listed[];
  notSent: Listed[];
  unknown: Listed[];
  /** How many were left for another run, and why. */
  left: number;
  stopped?: string;
}

export interface SendOptions extends Monitor {
  /** Ends early if the signal is aborted. */
  wait?(milliseconds: number, signal?: AbortSignal): Promise<void>;
}

/** The waits before each further try, where the service names none. */
const BACK_OFF_SECONDS = [2, 8, 30, 120, 300];
const CANCELLED = "Cancelled.";

/** Sends one message at a time, with a line in the journal before and after each try. A cancel waits for the try. */
export async function sendAll(
  messages: readonly Message[],
  transport: Transport,
  journal: Pick<Journal, "write">,
  { signal, onProgress, paused, wait = sleep }: SendOptions = {},
): Promise<SendReport> {
  const report: SendReport = { sent: 0, partlySent: [], notSent: [], unknown: [], left: messages.length };
  const total = messages.length;
  const show = (step: string): void => onProgress?.({ step, done: total - report.left, total });
  let nextTry = 0;

  const attempt = async (message: Message, mime: Uint8Array): Promise<Delivery> => {
    if (nextTry > Date.now()) await wait(nextTry - Date.now(), signal);
    await paused?.();
    if (signal?.aborted) return { outcome: "stop", reason: CANCELLED };
    show("Sending");
    nextTry = Date.now() + 60_000 / transport.messagesAMinute;
    try {
      journal.write("sending", message);
    } catch (error) {
      return { outcome: "stop", reason: messageOf(error) };
    }
    const delivery = await transport
      .send(mime, message)
      .catch((error: unknown): Delivery => ({ outcome: "unknown", reason: messageOf(error) }));
    try {
      journal.write(stateAfter(delivery), message);
    } catch (error) {
      report.stopped = messageOf(error);
    }
    return delivery;
  };

  const deliver = async (message: Message): Promise<Delivery> => {
    let mime: Uint8Array;
    try {
      mime = transport.encode(message);
    } catch (error) {
      return { outcome: "refused", reason: messageOf(error), isAboutRecord: true };
    }
    let delivery = await attempt(message, mime);
    for (const usual of BACK_OFF_SECONDS) {
      if (delivery.outcome !== "later" || report.stopped) break;
      const seconds = delivery.seconds ?? usual;
      show(`${delivery.reason} Trying again in ${seconds} s`);
      nextTry = Math.max(nextTry, Date.now() + seconds * 1000);
      delivery = await attempt(message, mime);
    }
    return delivery;
  };

  const refusals = new Refusals();
  for (const message of messages) {
    if (report.stopped) break;
    const delivery = await deliver(message);
    count(report, message, delivery);
    if (delivery.outcome === "sent") refusals.clear();
    const mayRecur = (delivery.outcome === "refused" || delivery.outcome === "later") && !delivery.isAboutRecord;
    if (mayRecur && refusals.add(delivery.reason) && report.left > 0) report.stopped ??= ACCOUNT_AT_FAULT;
    show("Sending");
  }
  return report;
}

function stateAfter({ outcome, reason }: Delivery): JournalEntry["state"] {
  if (outcome === "sent") return reason ? "partly sent" : "sent";
  return outcome === "unknown" ? outcome : "not sent";
}

function count(report: SendReport, { records, to }: Message, delivery: Delivery): void {
  const listed = { records, reason: `${addressesText(to)}: ${delivery.reason}` };
  if (delivery.outcome === "stop" || (delivery.outcome === "later" && !delivery.isAboutMessage)) {
    report.stopped = delivery.reason;
    return;
  }
  report.left--;
  if (delivery.outcome === "sent") {
    report.sent++;
    if (delivery.reason) report.partlySent.push(listed);
  } else if (delivery.outcome === "unknown") {
    report.unknown.push(listed);
    // Whatever broke this one would leave the next ones in doubt too.
    if (report.left > 0) report.stopped ??= "The service gave no clear answer.";
  } else report.notSent.push(listed);
}

function sleep(milliseconds: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", end);
      resolve();
    };
    const timer = setTimeout(end, signal?.aborted ? 0 : milliseconds);
    signal?.addEventListener("abort", end);
  });
}
