import { draftOf, likelyAddressColumn, writeMime } from "../../../src/features/mail";
import { parseAddresses } from "../../../src/features/mail/addresses";
import { mimeSize } from "../../../src/features/mail/mime/write";
import { mergeOf } from "../merge/support";
import { messagesOf, messagesTo, received, recordsOf } from "./support";

const supplied = (...names: string[]) => ({ names, read: (name) => Buffer.from(`content of ${name}`) });
const sourceOf = (bytes) => Buffer.from(bytes).toString("latin1");

describe("addresses", () => {
  test.each([
    ["ida@Example.ORG", [["", "ida@example.org"]]],
    ["\u200B mailto:o'neil+x@example.org\u00A0", [["", "o'neil+x@example.org"]]],
    ["ida@bücher.example", [["", "ida@xn--bcher-kva.example"]]],
    ["a@example.org, b@example.org;\nc@example.org;", ["a", "b", "c"].map((name) => ["", `${name}@example.org`])],
    [
      'Roe, Ida <ida@example.org>; "Wu; Al <x@example.net>" <al@example.org>',
      [
        ["Roe, Ida", "ida@example.org"],
        ["Wu; Al <x@example.net>", "al@example.org"],
      ],
    ],
  ])("%j", (text, expected) => {
    expect(parseAddresses(text).map(({ name, address }) => [name, address])).toEqual(expected);
  });

  test.each([
    "n/a",
    "ida@example",
    "ida@example.org.",
    "ida..roe@example.org",
    "ida roe@example.org",
    "ida@al@example.org",
    "ida@example.org al@example.org",
    "ida@example.org <al@example.org",
    "ida@bücher.example/x",
    "ida@example.org\nBcc: al@example.org",
  ])("%j is refused", (text) => expect(() => parseAddresses(text)).toThrow("is not an e-mail address"));

  test("columns, fixed text and patterns; a name cannot add a recipient", async () => {
    const { messages } = messagesOf(["Name\tMail\tBoss", 'x@example.net>; "Ida" <\tida@example.org\tal@example.org'], {
      to: "{Name} <{Mail}>",
      cc: "boss",
      bcc: "file@example.com",
      replyTo: "Désk <desk@example.com>; {Boss}",
    });
    const { to, cc, bcc, replyTo } = await received(messages[0]);
    expect(messages[0].to).toEqual([{ name: 'x@example.net>; "Ida" <', address: "ida@example.org" }]);
    expect([to, cc, bcc, replyTo].map(({ value }) => value.map(({ address }) => address))).toEqual([
      ["ida@example.org"],
      ["al@example.org"],
      ["file@example.com"],
      ["desk@example.com", "al@example.org"],
    ]);
  });

  test("the column to suggest", () => {
    const suggested = (...rows) => likelyAddressColumn(mergeOf(["x"], rows).table);
    expect(suggested("Boss,E-mail", "a@example.org,")).toBe("E-mail");
    expect(suggested("Nom,Courriel", "Ida,ida@example.org")).toBe("Courriel");
    expect(suggested("Nom", "Ida")).toBeUndefined();
  });
});

describe("what is held back", () => {
  test("a missing or bad address, an empty subject and a missing attachment", () => {
    const { messages, heldBack } = messagesOf(
      [
        "Mail,Cc,Topic,File",
        "a@example.org,,Fees,a.pdf",
        ",,Fees,",
        "none,,Fees,",
        "d@example.org,boss,Fees,",
        "e@example.org,,,",
        "f@example.org,,Fees,../f.pdf",
      ],
      { cc: "Cc", subject: "{Topic}", files: "File", supplied: supplied("/in/A.PDF", "/in/f.pdf") },
    );
    expect(recordsOf(messages)).toEqual(["1"]);
    expect(heldBack).toEqual([
      { records: [2], reason: "There is no address." },
      { records: [3], reason: '"none" is not an e-mail address.' },
      { records: [4], reason: 'Cc: "boss" is not an e-mail address.' },
      { records: [5], reason: "The subject is empty." },
      { records: [6], reason: 'The attachment "../f.pdf" was not supplied.' },
    ]);
  });

  test.each([
    [["/in/al/bill.pdf"], ["ida/bill.pdf"], /was not supplied/],
    [["/in/al/bill.pdf", "/in/ida/bill.pdf"], ["bill.pdf"], /could be/],
    [["bill.pdf"], ["C:\\ida\\bill.pdf", "C:\\al\\bill.pdf"], /cannot be told from/],
  ])("a file that may be another person's: %j for %j", (names, named, reason) => {
    const rows = ["Mail,File", ...named.map((path) => `a@example.org,${path}`)];
    const { messages, heldBack } = messagesOf(rows, { files: "File", supplied: supplied(...names) });
    expect([messages, heldBack[0].reason]).toEqual([[], expect.stringMatching(reason)]);
  });

  test("a group is one message with all its files, unless its records name different people", () => {
    const { messages, heldBack } = messagesOf(
      ["Team,Mail,File", "1,a@example.org,x.pdf", "2,b@example.org,", "1,,y.pdf; x.pdf", "2,c@example.org,"],
      { files: "File", supplied: supplied("x.pdf", "y.pdf") },
      { groupBy: "Team" },
    );
    expect(messages.map(({ records, files }) => [records, files.map(({ name }) => name)])).toEqual([
      [
        [1, 3],
        ["x.pdf", "y.pdf"],
      ],
    ]);
    expect(heldBack).toEqual([{ records: [2, 4], reason: expect.stringMatching(/b@example.org and c@example.org/) }]);
  });

  test.each([
    [{ to: "Post" }, "to", /no column "Post"/],
    [{ cc: "boss@example" }, "cc", /not an e-mail address/],
    [{ subject: "On {Topic}" }, "subject", /no column "Topic"/],
    [{ subject: " " }, "subject", /subject/],
    [{ supplied: supplied("a.pdf") }, "files", /which of the files/],
  ])("%j fits no record, and stops the merge", (mail, option, message) => {
    const error = expect.objectContaining({ field: { option }, message: expect.stringMatching(message) });
    expect(() => messagesOf(["Mail", "a@example.org"], mail)).toThrow(error);
  });
});

describe("a letter of several records", () => {
  const ROWS = ["Bill,Name,Mail,Due", "1,Ida,a@example.org,0", "1,,,5", "2,Al,,0", "2,,b@example.org,7", "2,,,8"];

  test("a group's subject, text, name and files have the values that its letter shows", () => {
    const mail = { to: "{Name} <{Mail}>", subject: "For {Name}", files: "{Bill}.pdf", supplied: supplied("2.pdf") };
    const { messages, heldBack } = messagesOf(ROWS, mail, { groupBy: "Bill", where: ["Due>0"] }, ["«Name»"]);
    expect(messages).toMatchObject([{ records: [4, 5], subject: "For Al", body: { text: "Al\n" } }]);
    expect(heldBack).toEqual([{ records: [2], reason: "The group's address is only on a line that was left out." }]);

    const byName = { files: "{Name}.pdf", supplied: supplied("Ida.pdf", "Al.pdf") };
    const all = messagesOf(ROWS, byName, { groupBy: "Bill" }).messages;
    expect(all.map(({ files }) => files.map(({ name }) => name))).toEqual([["Ida.pdf"], ["Al.pdf"]]);
    const files = mergeOf(["«Name»"], ROWS, { groupBy: "Bill", sort: "-Due" }).files({ name: "{Name}" });
    expect([...files].map(({ name }) => name)).toEqual(["Al.docx", "Ida.docx"]);
  });

  test("a record that NEXT brings in does not go to its neighbour's address", () => {
    const rows = ["Name,Mail", "Ida,a@example.org", "Al,"];
    const { messages, heldBack } = messagesOf(rows, {}, {}, ["«Name»{NEXT}«Name»"]);
    expect([messages, heldBack[0].reason]).toEqual([[], expect.stringMatching(/a@example.org and no address/)]);
  });
});

describe("patterns", () => {
  test("a column may have the letter's double braces", () => {
    const [message] = messagesOf(["Name,Mail", "Ida,a@example.org"], { to: "{{Mail}}", subject: "{{Name}}!" }).messages;
    expect([message.to[0].address, message.subject]).toEqual(["a@example.org", "Ida!"]);
  });

  test("a value in a file's name adds no other file, but a column may list several", () => {
    const rows = ["Mail,Firm,More", "a@example.org,Roe; Wu,x.pdf; y.pdf"];
    const mail = { files: "{Firm}.pdf; {More}", supplied: supplied("Roe; Wu.pdf", "Wu.pdf", "x.pdf", "y.pdf") };
    expect(messagesOf(rows, mail).messages[0].files.map(({ name }) => name)).toEqual(["Roe; Wu.pdf", "x.pdf", "y.pdf"]);
  });

  test("namesakes who would get one personal file are pointed out", () => {
    const rows = ["Mail,Name", "a@example.org,Lee", "b@example.org,Wu", "c@example.org,Lee"];
    const mail = { files: "{Name}.pdf; Terms.pdf", supplied: supplied("Lee.pdf", "Wu.pdf", "Terms.pdf") };
    expect(messagesOf(rows, mail).notes).toEqual([expect.stringMatching(/^Records 1, 3: .* same file, "Lee.pdf"/)]);
  });
});

describe("MIME", () => {
  test.each([
    'Say "no" \\ (twice), <now>',
    "Zażółć 日本語 😀".repeat(12),
    "=?utf-8?B?SGk=?=",
    "x".repeat(1200),
    `${"Plain words, ".repeat(20)}${"y".repeat(60)} z`,
    'a"; filename="b.exe',
  ])("a subject, a name and a file name stay text: %.40s", async (text) => {
    const [message] = messagesTo("ida");
    const file = { name: text, size: 3, read: () => Uint8Array.of(0, 255, 10) };
    const full = { ...message, subject: text, to: [{ name: text, address: "ida@example.org" }], files: [file] };
    const { subject, to, attachments } = await received(full);
    expect([subject, to.value, [...attachments[0].content]]).toEqual([text, full.to, [0, 255, 10]]);
    // The parser decodes a file name twice.
    if (!text.startsWith("=?")) expect(attachments[0].filename).toBe(text);
    const { bytes } = draftOf(full);
    const lines = sourceOf(bytes).split("\r\n");
    expect(lines.filter((line) => !/^[ -~]{0,90}$/.test(line))).toEqual([]);
    if (text.length < 100) expect(mimeSize(full)).toBeGreaterThan(bytes.length);
  });

  test("a line break in a value starts no header", async () => {
    const rows = ["Mail,Topic", 'a@example.org,"Fees\r\nBcc: b@example.org\n\nText"'];
    const { subject, bcc } = await received(messagesOf(rows, { subject: "{Topic} {#}" }).messages[0]);
    expect([subject, bcc]).toEqual(["Fees Bcc: b@example.org Text 1", undefined]);
  });

  test("only a draft is marked unsent, and SMTP gets no Bcc header", () => {
    const [message] = messagesOf(["Mail", "a@example.org"], { bcc: "b@example.org" }).messages;
    const headers = (route) => sourceOf(writeMime(message, { route })).match(/^(X-Unsent|Bcc)/gm);
    expect(["draft", "mailbox", "smtp"].map(headers)).toEqual([["X-Unsent", "Bcc"], ["Bcc"], null]);
  });

  test("a covering text is the body, with the letter attached", async () => {
    const mail = { text: "Dear {Name},\n\nSee the letter.", letterName: "Offer: 1" };
    const { text, html, attachments } = await received(
      messagesOf(["Name,Mail", "<i>Ida,ida@example.org"], mail).messages[0],
    );
    expect(text).toBe("Dear <i>Ida,\n\nSee the letter.\n");
    expect(html).toContain("Dear &lt;i&gt;Ida,</p>");
    expect(attachments).toMatchObject([{ filename: "Offer_ 1.docx", contentType: expect.stringMatching(/document$/) }]);
  });
});

test.each([
  ["draft", []],
  ["mailbox", ["Date"]],
  ["smtp", ["Date", "Message-ID"]],
] as const)("a message for the route %s has %j, and leaves the rest to whatever sends it", (route, expected) => {
  const source = sourceOf(writeMime(messagesTo("ida")[0], { route }));
  expect(source.match(/^(Date|Message-ID)(?=:)/gm) ?? []).toEqual(expected);
});
