import { serverIn } from "../../src/cli/mail/server";
import { SmtpTransport } from "../../src/cli/mail/smtp";
import { sendAll } from "../../src/features/mail";
import { refusal, smtpServer } from "../features/mail/smtp-server";
import { journalInMemory, messagesOf, messagesTo, recordsOf } from "../features/mail/support";

const smtp = smtpServer();
const once = (address, verdict) => {
  let isFirst = true;
  return (given) => (given === address && isFirst ? ((isFirst = false), verdict) : undefined);
};

function transportWith(variables = {}, connection = {}) {
  const server = serverIn({ DOCFIXER_SMTP_HOST: `127.0.0.1:${smtp.port}`, ...variables });
  Object.assign(server.connection, connection);
  return new SmtpTransport(server, { name: "", address: "me@example.com" }, 60);
}

async function send(messages, transport = transportWith()) {
  await transport.open();
  const wait = async () => undefined;
  return sendAll(messages, transport, journalInMemory().journal, { wait }).finally(() => transport.close());
}

test("a refused recipient is listed, and the others get theirs", async () => {
  smtp.rules.recipient = (address) => (address.startsWith("gone") ? refusal(550, "No such user") : undefined);
  const rows = ["Mail,Cc", "gone@example.org,", "b@example.org,gone@example.org", "c@example.org,"];
  const report = await send(messagesOf(rows, { cc: "Cc" }).messages);
  expect(smtp.recipients()).toEqual(["b@example.org", "c@example.org"]);
  expect(report).toMatchObject({
    sent: 2,
    notSent: [{ records: [1], reason: "gone@example.org: The server answered: 550 No such user." }],
    partlySent: [{ records: [2], reason: expect.stringContaining("gone@example.org was refused") }],
  });
});

test("no copy goes of a message whose To is refused", async () => {
  smtp.rules.recipient = (address) => (address.startsWith("gone") ? refusal(550, "No such user") : undefined);
  const rows = ["Mail", "gone@example.org", "gone@example.org; b@example.org"];
  const report = await send(messagesOf(rows, { bcc: "file@example.org" }).messages);
  expect(smtp.recipients()).toEqual(["b@example.org,file@example.org"]);
  expect(report).toMatchObject({
    sent: 1,
    notSent: [{ records: [1], reason: "gone@example.org: The server answered: 550 No such user." }],
    partlySent: [{ records: [2] }],
  });
});

test("a To that is put off is tried again, and its copy goes once", async () => {
  smtp.rules.recipient = once("a@example.org", refusal(451, "Greylisted"));
  const report = await send(messagesOf(["Mail", "a@example.org"], { cc: "file@example.org" }).messages);
  expect([report.partlySent, smtp.recipients()]).toEqual([[], ["a@example.org,file@example.org"]]);
});

test.each([
  ["message", 554, "5.2.252 SendAsDenied; not allowed to send as me@example.com", 2],
  ["recipient", 550, "5.4.5 Daily sending limit exceeded", 2],
  ["recipient", 550, "5.1.1 Rejected", 0],
  ["recipient", 550, "No such user", 0],
])("when every %s gets %i %s, %i of five are left untried", async (stage, code, text, left) => {
  smtp.rules[stage] = (address) => refusal(code, `${text} <${address}>`);
  const report = await send(messagesTo(..."abcde"));
  expect([report.left, report.notSent.length]).toEqual([left, 5 - left]);
});

test.each([
  ["a connection dropped before the message has left", "recipient", "drop"],
  ["a recipient put off", "recipient", refusal(451, "Greylisted")],
  ["a message put off", "message", refusal(452, "Slow down")],
])("%s is tried again", async (_, stage, verdict) => {
  smtp.rules[stage] = once("a@example.org", verdict);
  expect(await send(messagesTo("a", "b"))).toMatchObject({ sent: 2, unknown: [], notSent: [] });
  expect(smtp.recipients()).toEqual(["a@example.org", "b@example.org"]);
});

test("a connection dropped after the message has left makes its fate unknown, and stops the run", async () => {
  smtp.rules.message = once("a@example.org", "drop");
  const report = await send(messagesTo("a", "b"));
  expect([recordsOf(report.unknown), report.left, smtp.recipients()]).toEqual([["1"], 1, ["a@example.org"]]);
});

test("a message refused for its content is not tried again", async () => {
  smtp.rules.message = once("a@example.org", refusal(554, "Looks like spam"));
  const report = await send(messagesTo("a", "b"));
  expect([recordsOf(report.notSent), smtp.recipients()]).toEqual([["1"], ["b@example.org"]]);
});

test.each([
  ["PASSWORD", { method: "PLAIN", password: "s3cret" }],
  ["TOKEN", { method: "XOAUTH2", accessToken: "s3cret" }],
])("it signs in once, with a %s", async (name, expected) => {
  await send(messagesTo("a", "b"), transportWith({ DOCFIXER_SMTP_USER: "me", [`DOCFIXER_SMTP_${name}`]: "s3cret" }));
  expect(smtp.signIns).toMatchObject([{ username: "me", ...expected }]);
});

describe("TLS", () => {
  const connectionTo = (host) => serverIn({ DOCFIXER_SMTP_HOST: host }).connection;

  test.each(["smtp.example.com", "smtp.example.com:25", "192.0.2.1", "127.0.0.1.example.com", "[2001:db8::1]:587"])(
    "is required for %s",
    (host) => expect(connectionTo(host)).toMatchObject({ requireTLS: true, ignoreTLS: false, secure: false }),
  );

  test("starts at once on port 465, and is not needed on this machine", () => {
    expect(connectionTo("smtp.example.com:465").secure).toBe(true);
    expect(connectionTo("LocalHost:25")).toMatchObject({ host: "127.0.0.1", port: 25, requireTLS: false });
  });

  test("where it is required, a server without it gets neither password nor mail", async () => {
    const { requireTLS, ignoreTLS } = connectionTo("smtp.example.com");
    const transport = transportWith(
      { DOCFIXER_SMTP_USER: "me", DOCFIXER_SMTP_PASSWORD: "x" },
      { requireTLS, ignoreTLS },
    );
    await expect(send(messagesTo("a"), transport)).rejects.toThrow(/must offer TLS.*Nothing was sent/);
    expect([smtp.signIns, smtp.mail]).toEqual([[], []]);
  });
});

test.each([
  [{}, /^Sending needs a mail server/],
  [{ DOCFIXER_SMTP_HOST: "smtp://me:s3cret@example.com" }, /^(?!.*s3cret).*must be a name/],
  [{ DOCFIXER_SMTP_HOST: "example.com", DOCFIXER_SMTP_PASSWORD: "x" }, /set DOCFIXER_SMTP_USER and/],
])("the settings %j are refused", (variables, message) => expect(() => serverIn(variables)).toThrow(message));
