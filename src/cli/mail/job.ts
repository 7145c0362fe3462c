import fs from "node:fs";
import path from "node:path";
import { InputError } from "../../core/errors";
import { runNow, runPaced } from "../../core/progress";
import { counted } from "../../core/report/report";
import {
  type Address,
  draftOf,
  type FileSource,
  listLines,
  Mailing,
  type Message,
  Journal,
  requireAddress,
  withSentApart,
  zipOfDrafts,
  attachmentOf,
} from "../../features/mail";
import { type Merge, mergeReportText } from "../../features/merge";
import type { Environment } from "../environment";
import { type OutputFlags, refuseLinkedFolders } from "../merge/output";
import { isFolder, isOffLimits, OutputFiles } from "../shared/files";
import type { JobReport } from "../shared/job";
import { PdfConverter } from "../shared/pdf";
import type { MailFlags } from "./flags";
import { JournalFile, journalIn } from "./journal";
import type { MailOutcome } from "./send";

type Flags = MailFlags & OutputFlags;

const FLAG_OF_OPTION: Record<string, string> = { to: "email-to", replyTo: "reply-to" };

/** `inputs` are the template and the data. `filesIn` lists the files in the paths that the user gave. */
export async function runMail(
  merge: Merge,
  flags: Flags,
  inputs: [template: string, data: string],
  { filesIn, adviceAfterMerging }: { filesIn(paths: string[]): FileSource; adviceAfterMerging(): string[] },
  environment: Environment,
): Promise<JobReport> {
  refuseMisfits(flags);
  const from = flags.from === undefined ? undefined : requireAddress(flags.from, "from");
  const mailing = mailingOf(merge, flags, path.parse(inputs[0]).name, filesIn(flags.filesFrom ?? []));
  const isSending = flags.send || flags.sendTest !== undefined;
  const sender = isSending && (await import(/* webpackChunkName: "smtp" */ "./send")).senderOf(flags, from);

  const letters = await runPaced(merge.allFiles({ name: flags.name }));
  const { messages, heldBack, notes } = await runPaced(mailing.messagesFor(letters));
  merge.report.notes.push(...adviceAfterMerging(), ...notes);
  const findings = [mergeReportText(merge.report), ...listLines([["Held back", heldBack]])];
  // Sending cannot be undone, so this is shown before it starts.
  if (sender) environment.err(`${findings.join("\n")}\n`);

  const prepared = (chosen: Message[]): Message[] => (flags.attach === "pdf" ? withLettersAsPdf(chosen) : chosen);
  const { data, lines, isWhole } = sender
    ? await sender(messages, prepared, environment)
    : writeDrafts(prepared(messages), flags.out, from, inputs);
  const reminder = heldBack.length > 0 ? [`${counted(heldBack.length, "message")} held back.`] : [];
  return {
    data: { ...merge.report, heldBack, ...data },
    lines: sender ? [...lines, ...reminder] : [...findings, ...lines],
    exitCode: isWhole && heldBack.length === 0 ? 0 : 2,
  };
}

function isZip(out: string): boolean {
  return /\.zip$/i.test(out) && !isFolder(out);
}

function refuseMisfits(flags: Flags): void {
  const { out } = flags;
  if (flags.pdf) throw new InputError("--pdf is for documents. To attach the letter as a PDF, give --attach pdf.");
  if (/\.(do[ct][xm]?|pdf|eml)$/i.test(out) && !isFolder(out)) {
    throw new InputError(`Messages cannot go into ${out}. Give --out a folder or a .zip.`);
  }
  if (flags.send && isZip(out)) throw new InputError("--send keeps its journal in --out, which has to be a folder.");
  const needsSend = (["confirm", "resend", "rate"] as const).find((flag) => flags[flag] !== undefined);
  if (needsSend && !flags.send) throw new InputError(`--${needsSend} is for --send.`);
  if (flags.files !== undefined && !flags.filesFrom) {
    throw new InputError("Attachments are taken only from the files and folders given with --files-from.");
  }
}

function mailingOf(merge: Merge, flags: Flags, templateName: string, supplied: FileSource): Mailing {
  try {
    return new Mailing(merge, {
      ...flags,
      to: flags.emailTo ?? "",
      subject: flags.subject ?? "",
      text: flags.text?.replaceAll("\\n", "\n"),
      attachLetter: flags.attach !== undefined,
      letterName: flags.name === undefined ? templateName : undefined,
      supplied,
    });
  } catch (error) {
    if (!(error instanceof InputError) || !error.field) throw error;
    throw new InputError(`--${FLAG_OF_OPTION[error.field.option] ?? error.field.option}: ${error.message}`);
  }
}

function writeDrafts(messages: Message[], out: string, from: Address | undefined, inputs: string[]): MailOutcome {
  const written = new OutputFiles();
  const write = (file: string, bytes: Uint8Array): void => {
    if (isOffLimits(file, ...inputs)) throw new InputError(`${file} is in the way. Choose another --out.`);
    written.write(file, bytes);
  };
  const notes: string[] = [];
  if (!isZip(out)) {
    const { drafts, note } = draftsFor(out, messages);
    for (const message of drafts) {
      const { name, bytes } = draftOf(message, from);
      refuseLinkedFolders(out, name);
      write(path.join(out, name), bytes);
    }
    notes.push(...(note ? [note] : []), ...notesOnOlderDrafts(out, written.files));
  } else if (messages.length > 0) write(out, runNow(zipOfDrafts(messages, from)));
  return {
    data: { drafts: messages.length, files: written.files, draftNotes: notes },
    lines: [...written.notes, ...notes, `Wrote ${counted(messages.length, "draft")} to ${out}. Nothing was sent.`],
    isWhole: true,
  };
}

function draftsFor(folder: string, messages: Message[]): ReturnType<typeof withSentApart> {
  if (!fs.existsSync(journalIn(folder))) return { drafts: messages };
  const store = new JournalFile(folder);
  try {
    return withSentApart(messages, new Journal(store));
  } finally {
    store.close();
  }
}

/** One that an earlier run left may be for someone who has since paid, or be a second one for the same person. */
function notesOnOlderDrafts(out: string, written: readonly string[]): string[] {
  const own = new Set(written.map((file) => file.toLowerCase()));
  const folders = new Set([path.join(out, "any"), ...written].map((file) => path.dirname(file)));
  const older = [...folders]
    .filter(isFolder)
    .flatMap((folder) => fs.readdirSync(folder).map((name) => path.join(folder, name)))
    .filter((file) => /\.eml$/i.test(file) && !own.has(file.toLowerCase()));
  if (older.length === 0) return [];
  const names = older.slice(0, 5).join(", ") + (older.length > 5 ? ", …" : ".");
  return [`Not from this run, so check before you send (${counted(older.length, "draft")}): ${names}`];
}

/** The same messages, with a PDF in place of each attached letter. */
export function withLettersAsPdf(messages: readonly Message[]): Message[] {
  const pdfs = new Map<string, Uint8Array>();
  const converter = new PdfConverter((name, bytes) => void pdfs.set(name, bytes));
  try {
    for (const { name, letter } of messages) converter.add(letter!.read(), path.extname(letter!.name), `${name}.pdf`);
    converter.flush();
  } finally {
    converter.close();
  }
  return messages.map((message) => ({
    ...message,
    letter: attachmentOf(message.letter!.name.replace(/\.\w+$/, ".pdf"), pdfs.get(`${message.name}.pdf`)!),
  }));
}
