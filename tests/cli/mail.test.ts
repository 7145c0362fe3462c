import fs from "node:fs";
import { simpleParser } from "mailparser";
import { readZip } from "../../src/docx/package/zip";
import { refusal, smtpServer } from "../features/mail/smtp-server";
import { buildTemplate } from "../features/merge/support";
import { commandLine } from "../support/command-line";
import { showDocx } from "../support/markup";

const [cli, smtp] = [commandLine(), smtpServer()];
const merge = (flags: string) => cli.run(`merge @/Offer.docx @/people.csv --locale en-US ${flags}`);
const mail = (flags: string) => merge(`--email-to Mail --subject For_{Name} ${flags}`);
const send = (flags = "") => mail(`--out @/sent --from me@example.com --send --rate 60000 ${flags}`.trim());
const draft = (name) => simpleParser(fs.readFileSync(cli.at(name)));
const EVERYONE = ["ida@example.org", "al@example.org", "eve@example.org"];
const original = { ...process.env };

beforeEach(() => {
  cli.write("Offer.docx", buildTemplate(["Hello <b>«Name»</b>"]));
  cli.write("people.csv", "Name,Mail\nIda,ida@example.org\nAl,al@example.org\nEve,eve@example.org\n");
  for (const name of Object.keys(process.env)) if (name.startsWith("DOCFIXER_SMTP_")) delete process.env[name];
  process.env.DOCFIXER_SMTP_HOST = `127.0.0.1:${smtp.port}`;
});
afterEach(() => void (process.env = { ...original }));

describe("drafts", () => {
  test("go into a folder, with their attachments; a record that lacks one is held back", async () => {
    cli.write("bills/2030/ida.pdf", "Ida's bill");
    cli.write("bills/eve.pdf", "Eve's bill");
    const { code, out } = await mail("--out @/out --attach docx --files {Name}.pdf --files-from @/bills");
    expect([code, cli.list("out"), smtp.mail]).toEqual([2, ["1.eml", "3.eml"], []]);
    expect(out).toContain('Held back (1):\n  Record 2: The attachment "Al.pdf" was not supplied.');
    const { subject, text, attachments } = await draft("out/1.eml");
    const [letter, bill] = attachments;
    expect([subject, text, letter.filename, bill.filename]).toEqual([
      "For_Ida",
      "Hello Ida\n",
      "Offer.docx",
      "ida.pdf",
    ]);
    expect([showDocx(letter.content), String(bill.content)]).toEqual([["Hello <b>Ida</b>"], "Ida's bill"]);
  });

  test("one that an earlier run left is pointed out", async () => {
    expect((await mail("--out @/out")).out).not.toContain("Not from this run");
    expect((await mail("--out @/out --where Name<>Al")).out).toMatch(/Not from this run.*\(1 draft\): .*2\.eml/);
  });

  test("none is written through a linked folder", async () => {
    cli.write("other/keep", "");
    fs.mkdirSync(cli.at("out"));
    cli.linkToFolder("out/Ida", "other");
    const { err } = await mail("--out @/out --name {Name}/{#}");
    expect([err, cli.list("other")]).toEqual([expect.stringMatching(/is a link/), ["keep"]]);
  });

  test("or into a zip", async () => {
    const { code, out } = await mail("--out @/all.zip --name {Name} --records 1-2 --json");
    expect([code, JSON.parse(out)]).toMatchObject([0, { drafts: 2, heldBack: [], files: [cli.at("all.zip")] }]);
    expect(readZip(fs.readFileSync(cli.at("all.zip"))).map(({ name }) => name)).toEqual(["Ida.eml", "Al.eml"]);
  });

  (process.platform === "win32" ? test.skip : test)(
    "each gets its own letter as a PDF, under a covering text",
    async () => {
      cli.write("soffice", '#!/bin/sh\nfor file; do case $file in *.docx) cp "$file" "${file%.docx}.pdf";; esac; done');
      fs.chmodSync((process.env.DOCFIXER_SOFFICE = cli.at("soffice")), 0o755);
      await mail("--out @/out --attach pdf --text {Name},\\nEnclosed.");
      const { text, attachments } = await draft("out/2.eml");
      expect(text).toBe("Al,\nEnclosed.\n");
      expect(attachments).toMatchObject([{ filename: "Offer.pdf", contentType: "application/pdf" }]);
      expect(showDocx(attachments[0].content)).toEqual(["Hello <b>Al</b>"]);
    },
  );
});

describe("--send", () => {
  test("sends nothing until the count is confirmed", async () => {
    for (const flags of ["", "--confirm 2"]) {
      const { code, err } = await send(flags);
      expect([code, smtp.mail]).toEqual([2, []]);
      expect(err).toMatch(/Record 2: al@example.org; "For_Al"[^]*To send 3 messages from me@example.com.*--confirm 3/);
    }
    expect((await send("--confirm 3 --bcc file@example.com")).code).toBe(0);
    expect(smtp.recipients()).toEqual(EVERYONE.map((address) => `${address},file@example.com`));
    const [{ from, headers, html }] = smtp.mail;
    expect([from.text, headers.has("bcc"), headers.has("x-unsent")]).toEqual(["me@example.com", false, false]);
    expect([html, cli.list("sent")]).toEqual([expect.stringContaining("Hello <b>Ida</b>"), ["journal.jsonl"]]);
  });

  test("a run started again sends nothing twice, and lists what is unknown", async () => {
    smtp.rules.message = (address) => (address === "al@example.org" ? "drop" : undefined);
    const first = await send("--confirm 3");
    expect([first.code, first.out]).toEqual([2, expect.stringMatching(/^Sent 1 [^]*unknown[^]*with 1 message left/)]);

    smtp.rules = {};
    const second = await send("--confirm 1 --json");
    expect([second.code, JSON.parse(second.out)]).toMatchObject([
      2,
      { sent: 1, alreadySent: 1, unknown: [{ records: [2], reason: expect.stringMatching(/may have gone to al@/) }] },
    ]);
    expect(smtp.recipients()).toEqual(EVERYONE);

    expect((await send("--confirm 1 --resend 2")).code).toBe(0);
    expect(await send("--confirm 1 --resend 2")).toMatchObject({
      code: 0,
      out: expect.stringContaining("An earlier run sent 3 messages"),
    });
    expect(smtp.recipients()).toEqual([...EVERYONE, "al@example.org"]);
  });

  test("a message that the Bcc did not take stays listed, and drafts keep what has gone apart", async () => {
    smtp.rules.recipient = (address) => (address === "file@example.com" ? refusal(450, "Not now") : undefined);
    await send("--confirm 1 --records 1");
    await send("--confirm 1 --records 1-2 --bcc file@example.com");
    smtp.rules = {};
    const { code, out } = await send("--records 1-2");
    expect([code, out]).toEqual([2, expect.stringMatching(/not to everyone \(1\):\n {2}Record 2/)]);
    await send("--records 1-2 --resend 2 --confirm 1");
    expect(smtp.recipients().slice(1)).toEqual(["al@example.org", "al@example.org"]);

    expect((await mail("--out @/sent")).out).toContain('"Sent before" has 2 drafts');
    expect(["3.eml", "1.eml", "Sent before/1.eml"].map((name) => fs.existsSync(cli.at(`sent/${name}`)))).toEqual([
      true,
      false,
      true,
    ]);
  });

  test("two runs cannot share a journal, but a dead one is no obstacle", async () => {
    cli.write(`sent/journal.${process.ppid}.lock`, "");
    expect([(await send("--confirm 3")).err, smtp.mail]).toEqual([expect.stringMatching(/Another run is sending/), []]);
    fs.renameSync(cli.at(`sent/journal.${process.ppid}.lock`), cli.at("sent/journal.999999999.lock"));
    expect([(await send("--confirm 3")).code, cli.list("sent")]).toEqual([0, ["journal.jsonl"]]);
  });

  test("the password appears nowhere, even if the server repeats it", async () => {
    Object.assign(process.env, { DOCFIXER_SMTP_USER: "me", DOCFIXER_SMTP_PASSWORD: "s3cret" });
    smtp.rules.signIn = ({ password }) => refusal(535, `Not ${password} or ${btoa(`\0me\0${password}`)}`);
    const refused = await send("--confirm 3 --json");
    expect(JSON.parse(refused.out).error).toMatch(/535 Not … or …\. Nothing was sent/);
    smtp.rules = {};
    const sent = await send("--confirm 3 --json");
    expect(JSON.stringify([refused, sent]) + fs.readFileSync(cli.at("sent/journal.jsonl"))).not.toContain("s3cret");
  });
});

test("--send-test sends the first message to one address, and leaves no journal", async () => {
  const { code } = await mail("--out @/sent --from me@example.com --cc boss@example.org --send-test me@example.com");
  expect([code, smtp.recipients(), smtp.mail[0].subject]).toEqual([0, ["me@example.com"], "[Test] For_Ida"]);
  expect(cli.list()).toEqual(["Offer.docx", "people.csv"]);
});

test.each([
  ["--out @/out --send", /--send is for a merge to e-mail/],
  ["--out @/out --email-to Mail", /--subject: Give the messages a subject/],
  ["--out @/out --email-to Post --subject x", /--email-to: The data has no column "Post"/],
  ["--out @/all.docx --email-to Mail --subject x", /a folder or a \.zip/],
  ["--out @/out --email-to Mail --subject x --send", /needs --from/],
  ["--out @/out --email-to Mail --subject x --confirm 3", /--confirm is for --send/],
  ["--out @/out --email-to Mail --subject x --files Name", /--files-from/],
])("%s is refused", async (flags, message) => {
  expect(await merge(flags)).toMatchObject({ code: 2, err: expect.stringMatching(message) });
  expect(cli.list()).toEqual(["Offer.docx", "people.csv"]);
});
