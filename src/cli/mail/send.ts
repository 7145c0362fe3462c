import { createInterface } from "node:readline";
import { InputError } from "../../core/errors";
import { counted } from "../../core/report/report";
import {
  type Address,
  addressesText,
  attachmentsOf,
  Journal,
  listLines,
  listsInDoubt,
  type Message,
  recordsLabel,
  requireAddress,
  sendAll,
  type SendReport,
  oneLine,
  sendReportLines,
  trialOf,
} from "../../features/mail";
import type { Environment } from "../environment";
import { wholeNumber } from "../shared/document-flags";
import type { MailFlags } from "./flags";
import { JournalFile } from "./journal";
import { serverIn } from "./server";
import { SmtpTransport } from "./smtp";

/** What became of the messages. */
export interface MailOutcome {
  data: object;
  lines: string[];
  isWhole: boolean;
}

/** `prepared` does the slow work that only the messages that really go should cost. */
type Sender = (
  messages: Message[],
  prepared: (chosen: Message[]) => Message[],
  environment: Environment,
) => Promise<MailOutcome>;

/** Exchange Online's limit, and within that of most other services. */
const USUAL_RATE = 30;

/** Checks the flags and the environment first, since merging can take a while. */
export function senderOf(flags: MailFlags & { out: string }, from: Address | undefined): Sender {
  if (!from) throw new InputError("Sending needs --from, with your own address.");
  const server = serverIn(process.env);
  const rate = flags.rate === undefined ? USUAL_RATE : wholeNumber("--rate", flags.rate);
  const transport = new SmtpTransport(server, from, rate);

  if (flags.sendTest !== undefined) {
    const to = requireAddress(flags.sendTest, "sendTest");
    return async ([first], prepared, environment) => {
      if (!first) throw new InputError("There is no message to try.");
      const report = await send(prepared([trialOf(first, to)]), transport, { write: () => undefined }, environment);
      const lines = report.sent > 0 ? [`Sent a test to ${to.address}, and nothing else.`] : sendReportLines(report);
      return { data: { test: report }, lines, isWhole: report.sent > 0 };
    };
  }

  const resend = new Set(flags.resend?.split(",").map((record) => wholeNumber("--resend", record.trim())));
  return async (messages, prepared, environment) => {
    const store = new JournalFile(flags.out);
    try {
      const journal = new Journal(store);
      const standing = journal.standingOf(messages, resend);
      const { toSend, alreadySent, unknown, incomplete, changed } = standing;
      const doubts = listLines(listsInDoubt(standing));
      if (toSend.length > 0) {
        const done = alreadySent.length > 0 ? [`Already sent: ${counted(alreadySent.length, "message")}.`] : [];
        environment.err(`${[...done, ...doubts, "To send:", ...toSend.map(summaryOf)].join("\n")}\n`);
        await confirm(toSend.length, `from ${from.address} through ${server.connection.host}`, flags, environment);
      }
      const report = await send(toSend.length > 0 ? prepared(toSend) : [], transport, journal, environment);
      const inDoubt = [...unknown, ...incomplete, ...changed, ...report.unknown, ...report.partlySent].length;
      return {
        data: {
          ...report,
          unknown: [...unknown, ...report.unknown],
          partlySent: [...incomplete, ...report.partlySent],
          changed,
          alreadySent: alreadySent.length,
          journal: store.file,
        },
        lines: [
          ...sendReportLines(report),
          ...(alreadySent.length > 0 ? [`An earlier run sent ${counted(alreadySent.length, "message")}.`] : []),
          ...doubts,
          ...(inDoubt > 0
            ? ["Ask the recipient, or look at the server's log. --resend RECORDS sends them anyway."]
            : []),
          `The journal is ${store.file}. For a new mailing, choose another --out.`,
        ],
        isWhole: report.sent === toSend.length && inDoubt === 0 && !report.stopped,
      };
    } finally {
      store.close();
    }
  };
}

function summaryOf(message: Message): string {
  const { records, to, cc, bcc, subject } = message;
  const copies = Object.entries({ Cc: cc, Bcc: bcc }).flatMap(([name, addresses]) =>
    addresses.length > 0 ? `${name} ${addressesText(addresses)}` : [],
  );
  const attached = attachmentsOf(message).map(({ name }) => oneLine(name));
  return `  ${recordsLabel(records)}: ${[addressesText(to), ...copies, `"${subject}"`, ...attached].join("; ")}`;
}

/** The count has to be typed or given, so that a script never sends more than its author saw. */
async function confirm(count: number, route: string, flags: MailFlags, environment: Environment): Promise<void> {
  const what = `${counted(count, "message")} ${route}`;
  if (flags.confirm === undefined && environment.isTerminal && process.stdin.isTTY) {
    const answer = await ask(`Send ${what}? This cannot be undone. Type ${count} to send: `);
    if (answer.trim() !== String(count)) throw new InputError("Nothing was sent.");
  } else if (flags.confirm !== String(count)) {
    throw new InputError(`Nothing was sent. To send ${what}, which cannot be undone, give --confirm ${count}.`);
  }
}

function ask(question: string): Promise<string> {
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  return new Promise<string>((resolve) => {
    terminal.once("close", () => resolve(""));
    terminal.question(question, resolve);
  }).finally(() => terminal.close());
}

async function send(
  messages: Message[],
  transport: SmtpTransport,
  journal: Pick<Journal, "write">,
  { err, isTerminal }: Environment,
): Promise<SendReport> {
  if (messages.length > 0) await transport.open();
  const cancel = new AbortController();
  // The first Ctrl+C lets the message on its way arrive. A second ends the process, as usual.
  const stop = (): void => cancel.abort();
  process.once("SIGINT", stop);
  try {
    return await sendAll(messages, transport, journal, {
      signal: cancel.signal,
      onProgress: ({ step, done, total }) => isTerminal && err(`\r\x1B[K${done} of ${total}. ${step}`),
    });
  } finally {
    process.off("SIGINT", stop);
    transport.close();
    if (isTerminal) err("\r\x1B[K");
  }
}
