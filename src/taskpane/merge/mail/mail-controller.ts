import { InputError } from "../../../core/errors";
import { type Monitor, type Progress, runPaced } from "../../../core/progress";
import type { DataTable } from "../../../data/tables/table";
import {
  Journal,
  likelyAddressColumn,
  Mailing,
  type MailOptions,
  type Message,
  type Messages,
  requireAddress,
  sendAll,
  sendReportLines,
  type SendReport,
  type Standing,
  trialOf,
  withSentApart,
  zipOfDrafts,
} from "../../../features/mail";
import { GraphTransport, withinGraphLimit } from "../../../features/mail/sending/graph";
import type { MergeReport } from "../../../features/merge";
import { type NamedFile, pickFiles, stemOf } from "../../shell/files/files";
import { type Pane, usePane } from "../../shell/state/pane";
import { Store } from "../../shell/state/store";
import { sessionStore } from "../../storage/session";
import { mergeOf } from "../job";
import { mergeControllerOf } from "../merge-controller";
import { type Mailbox, signIn } from "./sign-in";
import { registration } from "./sign-in/registration";
import { StoredJournal, whileNoOtherPaneSends } from "./stored-journal";

export interface MailChoices extends Required<
  Pick<MailOptions, "to" | "cc" | "bcc" | "replyTo" | "subject" | "files">
> {
  /** Where the letter goes. */
  letter: "body" | "attached" | "both";
  text: string;
  supplied: readonly NamedFile[];
}

/** The messages as they were previewed, which are the ones that are saved or sent. */
export interface Prepared extends Messages {
  report: MergeReport;
  name: string;
  journal: StoredJournal;
}

/** What the user is asked to confirm. */
export interface Proposal {
  prepared: Prepared;
  mailbox: Mailbox;
  sendable: Messages;
  standing: Standing;
  /** The records that the user wants sent although the journal has them in doubt. */
  resend: ReadonlySet<number>;
  /** What went before is to be forgotten, but only once the user has confirmed. */
  isNewMailing?: boolean;
}

export type MailView =
  | { name: "compose" }
  | { name: "messages"; prepared: Prepared }
  | { name: "confirm"; proposal: Proposal }
  | { name: "sent"; proposal: Proposal; report: SendReport };

export const HOW_DRAFTS_OPEN =
  "Classic Outlook for Windows opens them ready to send; other mail programs may show them read-only.";

const NO_CHOICES: MailChoices = {
  ...{ to: "", cc: "", bcc: "", replyTo: "", subject: "", files: "" },
  letter: "body",
  text: "",
  supplied: [],
};

/** The state and actions of a merge to e-mail. Only `sendTrial` and `send` let a message leave the machine. */
export class MailController {
  readonly view = new Store<MailView>({ name: "compose" });
  readonly choices: Store<MailChoices>;
  /** Why the messages could not be made, to be shown beside the option at fault. */
  readonly refusal = new Store<InputError | undefined>(undefined);
  private mailbox: Mailbox | undefined;

  constructor(private readonly pane: Pane) {
    this.choices = sessionStore(`mail ${pane.documentKey()}`, NO_CHOICES, ["supplied"]);
  }

  choose(change: Partial<MailChoices>): void {
    this.refusal.set(undefined);
    this.choices.set({ ...this.choices.get(), ...change });
  }

  suggestRecipients(table: DataTable): void {
    const column = likelyAddressColumn(table);
    if (column && this.choices.get().to === "") this.choose({ to: `{${column}}` });
  }

  addFiles(): Promise<void> {
    return this.pane.notices.catching(async () => {
      const added = await pickFiles("", { multiple: true });
      const { supplied, files } = this.choices.get();
      const byName = new Map([...supplied, ...added].map((file) => [file.name, file]));
      // One file is most likely for everyone.
      this.choose({
        supplied: [...byName.values()],
        files: files || (byName.size === 1 ? [...byName.keys()][0]! : ""),
      });
    });
  }

  async prepare(): Promise<void> {
    const showInForm = (mistake: InputError): boolean => {
      const isOurs = mistake.field!.option in NO_CHOICES;
      if (isOurs) this.refusal.set(mistake);
      return isOurs;
    };
    const work = async (monitor: Monitor): Promise<void> => {
      const job = await mergeControllerOf(this.pane).currentJob(monitor);
      const [merge, choices, name] = [mergeOf(job), this.choices.get(), stemOf(job.template.name)];
      const mailing = new Mailing(merge, optionsOf(choices, name));
      const letters = await runPaced(merge.allFiles({ name: `${name.replace(/[{}]/g, "")} {#}` }), monitor);
      const messages = await runPaced(mailing.messagesFor(letters), monitor);
      const journal = new StoredJournal(name, choices.subject);
      this.view.set({ name: "messages", prepared: { ...messages, report: merge.report, name, journal } });
    };
    await this.pane.tasks.run("Preparing the messages", work, showInForm);
  }

  async saveDrafts({ messages, name, journal }: Prepared): Promise<void> {
    await this.pane.tasks.run("Saving the drafts", async (monitor) => {
      const { drafts, note } = withSentApart(messages, new Journal(journal));
      const file = { name: `${name} (drafts).zip`, bytes: await runPaced(zipOfDrafts(drafts), monitor) };
      await this.pane.deliver(file);
      const text = `The drafts download as ${file.name}. ${HOW_DRAFTS_OPEN}`;
      this.pane.notices.show(note ? "warning" : "success", note ? `${text} ${note}` : text);
    });
  }

  async sendTrial(message: Message): Promise<void> {
    await this.pane.tasks.run("Sending a test", async (monitor) => {
      const { address, tokenOf } = await this.signIn(monitor);
      const trial = trialOf(message, requireAddress(address, "mailbox"));
      const { heldBack } = withinGraphLimit({ messages: [trial], heldBack: [], notes: [] });
      if (heldBack[0]) throw new InputError(heldBack[0].reason);
      const report = await sendAll([trial], new GraphTransport(tokenOf), { write: () => undefined }, monitor);
      if (report.stopped) this.mailbox = undefined;
      if (report.sent === 0) throw new InputError(report.stopped ?? sendReportLines(report).slice(1).join(" "));
      this.pane.notices.show("success", `A test went to ${address}, and to nobody else.`);
    });
  }

  /** Signs in, and shows what would be sent. */
  async propose(prepared: Prepared): Promise<void> {
    await this.pane.tasks.run("Signing in", async (monitor) =>
      this.showProposal(prepared, await this.signIn(monitor), new Set()),
    );
  }

  showProposal(prepared: Prepared, mailbox: Mailbox, resend: ReadonlySet<number>): void {
    const sendable = withinGraphLimit(prepared);
    const standing = new Journal(prepared.journal).standingOf(sendable.messages, resend);
    this.view.set({ name: "confirm", proposal: { prepared, mailbox, sendable, standing, resend } });
  }

  proposeNewMailing(proposal: Proposal): void {
    const standing = { toSend: proposal.sendable.messages, alreadySent: [], unknown: [], incomplete: [], changed: [] };
    this.view.set({ name: "confirm", proposal: { ...proposal, standing, isNewMailing: true } });
  }

  async send(proposal: Proposal): Promise<void> {
    const { prepared, mailbox, sendable, standing, resend } = proposal;
    const journal = new Journal(prepared.journal);
    const work = async (monitor: Monitor): Promise<void> => {
      if (proposal.isNewMailing) prepared.journal.forget(sendable.messages);
      // Another pane may have sent some since the user was asked.
      const stillDue = new Set(journal.standingOf(sendable.messages, resend).toSend);
      const messages = standing.toSend.filter((message) => stillDue.has(message));
      const onProgress = (progress: Progress): void => {
        const shown = { ...progress, ifStopped: "What has gone cannot be called back. You can send the rest later." };
        monitor.onProgress?.(shown);
      };
      const report = await sendAll(messages, new GraphTransport(mailbox.tokenOf), journal, { ...monitor, onProgress });
      if (report.stopped) this.mailbox = undefined;
      this.view.set({ name: "sent", proposal, report });
    };
    await this.pane.tasks.run("Sending e-mail", (monitor) => whileNoOtherPaneSends(() => work(monitor)));
  }

  private async signIn({ signal }: Monitor): Promise<Mailbox> {
    return (this.mailbox ??= await signIn(registration()!, signal));
  }
}

function optionsOf({ letter, text, supplied, ...patterns }: MailChoices, letterName: string): MailOptions {
  const files = new Map(supplied.map(({ name, bytes }) => [name, bytes]));
  return {
    ...patterns,
    text: letter === "attached" ? text : undefined,
    attachLetter: letter !== "body",
    letterName,
    supplied: { names: [...files.keys()], read: (name) => files.get(name)! },
  };
}

const controllers = new WeakMap<Pane, MailController>();

export function useMail(): MailController {
  const pane = usePane();
  if (!controllers.has(pane)) controllers.set(pane, new MailController(pane));
  return controllers.get(pane)!;
}
