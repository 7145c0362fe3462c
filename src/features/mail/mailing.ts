import { InputError } from "../../core/errors";
import type { Steps } from "../../core/progress";
import { safeFileName } from "../../data/file-names";
import type { Cell, DataTable } from "../../data/tables/cell";
import { type Address, addressesKey, addressesText, oneLine } from "./addresses";
import { letterToAttach } from "./attached-letter";
import { AttachmentFinder, attachmentOf, fileNameOf, type FileSource } from "./attachments";
import { bodyOfLetter, bodyOfText } from "./body";
import { digest, type Listed, type Message } from "./message";
import { notesOn } from "./notes";
import { addressPattern, fileNamesPattern, type OfRecord, textPattern } from "./patterns";

export interface MailOptions {
  /** A column, fixed addresses, or a pattern such as "{Name} <{Mail}>". Likewise `cc`, `bcc` and `replyTo`. */
  to: string;
  cc?: string;
  bcc?: string;
  replyTo?: string;
  /** A pattern such as "Invoice {Number}". */
  subject: string;
  /** A pattern for a covering text, which is then the body. The letter is attached. */
  text?: string;
  /** Attaches the letter, even if it is the body too. */
  attachLetter?: boolean;
  /** What every attached letter is called, without an extension. Each has its own file's name if not given. */
  letterName?: string;
  /** Further attachments: a column, or names such as "{Number}.pdf; Terms.pdf". */
  files?: string;
  supplied?: FileSource;
}

/** A merged document. */
export interface Letter {
  name: string;
  bytes: Uint8Array;
  records: number[];
}

/** What the letters were merged from. A `Merge` is one. */
export interface LetterSource {
  table: DataTable;
  isGrouped: boolean;
  /** The values that the letter of these records shows outside its repeated rows. */
  valuesOf(records: readonly number[]): Cell[];
}

export interface Messages {
  messages: Message[];
  /** The letters that got no message. */
  heldBack: Listed[];
  notes: string[];
}

const ADDRESS_FIELDS = { to: "To", cc: "Cc", bcc: "Bcc", replyTo: "Reply-To" };
type AddressField = keyof typeof ADDRESS_FIELDS;

/** Turns merged letters into messages. Making one refuses, with an `InputError`, options that fit no record. */
export class Mailing {
  private readonly addresses = new Map<AddressField, OfRecord<Address[]>>();
  private readonly subject: OfRecord<string>;
  private readonly text: OfRecord<string> | undefined;
  private readonly fileNames: OfRecord<string[]>;
  private readonly finder: AttachmentFinder;

  constructor(
    private readonly merge: LetterSource,
    private readonly options: MailOptions,
  ) {
    const { table } = merge;
    if (!options.to?.trim()) throw new InputError("Say which column holds the addresses.", { option: "to" });
    if (!options.subject?.trim()) throw new InputError("Give the messages a subject.", { option: "subject" });
    for (const field of Object.keys(ADDRESS_FIELDS) as AddressField[]) {
      this.addresses.set(field, addressPattern(options[field] ?? "", table, field));
    }
    this.subject = textPattern(options.subject, table, "subject");
    if (options.text?.trim() === "") throw new InputError("Write the covering text.", { option: "text" });
    this.text = options.text === undefined ? undefined : textPattern(options.text, table, "text");
    this.fileNames = fileNamesPattern(options.files ?? "", table, "files");
    if (options.supplied?.names.length && !options.files?.trim()) {
      throw new InputError("Say which of the files to attach: a column, or their names.", { option: "files" });
    }
    const named = table.rows.flatMap((values, index) => this.fileNames(values, index + 1));
    this.finder = new AttachmentFinder(options.supplied, named);
  }

  *messagesFor(letters: readonly Letter[]): Steps<Messages> {
    const [messages, heldBack]: [Message[], Listed[]] = [[], []];
    const notes = new Set<string>();
    const keyCounts = new Map<string, number>();
    for (const [done, letter] of letters.entries()) {
      yield { step: "Making the messages", done, total: letters.length };
      try {
        const message = this.messageFor(letter, notes);
        // Equal records are still two messages.
        const count = (keyCounts.get(message.key) ?? 0) + 1;
        keyCounts.set(message.key, count);
        messages.push({ ...message, key: `${message.key}-${count}` });
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        heldBack.push({ records: letter.records, reason: error.message });
      }
    }
    return { messages, heldBack, notes: [...notes, ...notesOn(messages, !!this.options.files?.trim())] };
  }

  private messageFor({ name, bytes, records }: Letter, notes: Set<string>): Message {
    const { table, isGrouped } = this.merge;
    const rows = records.map((record) => table.rows[record - 1]!);
    const lines = isGrouped ? withGapsFilled(rows) : rows;
    const ofLines = <Value>(pattern: OfRecord<Value>): Value[] => lines.map((line, at) => pattern(line, records[at]!));
    const ofLetter = <Value>(pattern: OfRecord<Value>): Value => pattern(this.merge.valuesOf(records), records[0]!);
    const addresses = (field: AddressField): Address[] =>
      namingField(field, () => agreed(ofLines(this.addresses.get(field)!), isGrouped));

    const to = addresses("to");
    if (to.length === 0) {
      // It is not used, since it may be that of someone who was left out on purpose.
      const isLeftOut = ofLetter(this.addresses.get("to")!).length > 0;
      throw new InputError(
        isLeftOut ? "The group's address is only on a line that was left out." : "There is no address.",
      );
    }
    const subject = oneLine(ofLetter(this.subject));
    if (subject === "") throw new InputError("The subject is empty.");
    const values = records.map((record) => JSON.stringify(contentOf(table, record - 1)));
    const { attachLetter, letterName } = this.options;
    const extension = name.slice(name.lastIndexOf("."));
    const attachedName = letterName ? safeFileName(letterName) + extension : fileNameOf(name);
    const paths = ofLines(this.fileNames).flat();
    return {
      name: name.slice(0, -extension.length),
      records,
      key: digest([addressesKey(to), ...values.sort()].join("\n")),
      to,
      cc: addresses("cc"),
      bcc: addresses("bcc"),
      replyTo: addresses("replyTo"),
      subject,
      files: [...new Set(paths.map((path) => this.finder.find(path)))],
      letter: attachLetter || this.text ? attachmentOf(attachedName, letterToAttach(bytes, notes)) : undefined,
      body: this.text ? bodyOfText(ofLetter(this.text)) : bodyOfLetter(bytes, notes),
    };
  }
}

/** A group often gives a value, such as the client's name, on only one of its lines. */
function withGapsFilled(lines: readonly Cell[][]): Cell[][] {
  const only = lines[0]!.map((_, column) => {
    const given = lines.map((line) => line[column]!).filter(({ text }) => text !== "");
    return given.every(({ text }) => text === given[0]!.text) ? given[0] : undefined;
  });
  return lines.map((line) => line.map((cell, column) => only[column] ?? cell));
}

/**
 * The records of one letter have to agree, or someone would read what was meant for another. Only a group's lines
 * are known to belong together, so a record that a NEXT field brought in cannot go without an address.
 */
function agreed(ofRecords: readonly Address[][], isGroup: boolean): Address[] {
  const [first = [], ...others] = ofRecords.filter((each) => !isGroup || each.length > 0);
  const other = others.find((each) => addressesKey(each) !== addressesKey(first));
  if (!other) return first;
  const both = [first, other].map((each) => addressesText(each) || "no address");
  throw new InputError(`The records of this letter differ: ${both.join(" and ")}.`);
}

function namingField(field: AddressField, read: () => Address[]): Address[] {
  try {
    return read();
  } catch (error) {
    const isCopy = error instanceof InputError && field !== "to";
    throw isCopy ? new InputError(`${ADDRESS_FIELDS[field]}: ${error.message}`) : error;
  }
}

/** A row's texts, and those of the lists in it. */
function contentOf({ rows, lists }: DataTable, index: number): unknown[] {
  const ofLists = [...(lists?.[index]?.values() ?? [])].map((list) => list.rows.map((_, at) => contentOf(list, at)));
  return [...rows[index]!.map(({ text }) => text), ...ofLists];
}
