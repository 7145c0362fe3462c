import { type Command, Option } from "commander";
import { InputError } from "../../core/errors";
import { collect } from "../shared/document-flags";

export interface MailFlags {
  emailTo?: string;
  subject?: string;
  cc?: string;
  bcc?: string;
  replyTo?: string;
  from?: string;
  text?: string;
  attach?: "docx" | "pdf";
  files?: string;
  filesFrom?: string[];
  sendTest?: string;
  send?: boolean;
  confirm?: string;
  resend?: string;
  rate?: string;
}

function mailOptions(): Option[] {
  return [
    new Option("--email-to <column>", "Make one e-mail a record: .eml drafts in --out, unless you give --send"),
    new Option("--subject <pattern>", 'The subject, such as "Invoice {Number}"'),
    new Option("--cc <column|addresses>", "Who gets a copy"),
    new Option("--bcc <column|addresses>", "Who gets a copy unseen"),
    new Option("--reply-to <column|addresses>", "Where replies go"),
    new Option("--from <address>", "The sender, which sending needs"),
    new Option("--text <pattern>", "A covering text as the body, with the letter attached; \\n starts a line"),
    new Option("--attach <format>", "Attach the letter").choices(["docx", "pdf"]),
    new Option("--files <column|names>", 'Further attachments, such as "{Number}.pdf; Terms.pdf"'),
    new Option("--files-from <path>", "A file, or a folder of them, that --files may name").argParser(collect),
    new Option("--send-test <address>", "Send only the first message, to this address alone").conflicts("send"),
    new Option("--send", "Send through the SMTP server in DOCFIXER_SMTP_HOST, with a journal in --out"),
    new Option("--confirm <count>", "Confirm how many messages --send sends, in place of being asked"),
    new Option("--resend <records>", "Send these records although the journal has them in doubt, such as 3,7"),
    new Option("--rate <number>", "Messages a minute (default: 30)"),
  ];
}

export function addMailFlags(command: Command): void {
  for (const option of mailOptions()) command.addOption(option.helpGroup("E-mail:"));
}

/** Whether the merge is to e-mail. Refuses flags that would otherwise do nothing. */
export function isMailMerge(flags: MailFlags): boolean {
  if (flags.emailTo !== undefined) return true;
  const unused = mailOptions().find((option) => flags[option.attributeName() as keyof MailFlags] !== undefined);
  if (unused) throw new InputError(`${unused.long} is for a merge to e-mail. Give --email-to as well.`);
  return false;
}
