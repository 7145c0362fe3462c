import { runNow } from "../../../src/core/progress";
import { readTable } from "../../../src/data/tables/table";
import { Mailing, sendAll } from "../../../src/features/mail";
import { GraphTransport, withinGraphLimit } from "../../../src/features/mail/sending/graph";
import { Merge, Template } from "../../../src/features/merge";
import { buildTemplate } from "../merge/support";
import { journalInMemory, messagesOf, messagesTo, recordsOf } from "./support";

const SENT = { outcome: "sent" };

/** Sends with `answers` in turn, and then success. Waits are noted, in seconds, and not waited. */
async function run(messages, journal, answers: any[] = [], signal?) {
  const [tried, waits] = [[] as string[], [] as number[]];
  const transport = {
    messagesAMinute: 60,
    encode: () => new Uint8Array(),
    async send(_, { to }) {
      tried.push(to[0].address[0]);
      const answer = answers.shift() ?? SENT;
      return typeof answer === "function" ? answer() : answer;
    },
  };
  const wait = async (milliseconds) => void waits.push(Math.ceil(milliseconds / 1000));
  return { report: await sendAll(messages, transport, journal, { wait, signal }), tried: tried.join(""), waits };
}

beforeEach(() => void jest.spyOn(Date, "now").mockReturnValue(1e12));
afterEach(() => void jest.restoreAllMocks());

describe("the sending loop", () => {
  test("keeps the rate, waits as long as it is told to, and otherwise backs off", async () => {
    const busy = { outcome: "later", reason: "Busy." };
    const answers = [SENT, busy, busy, { ...busy, seconds: 45 }];
    const { report, tried, waits } = await run(messagesTo("a", "b"), journalInMemory().journal, answers);
    expect([report.sent, tried, waits]).toEqual([2, "abbbb", [1, 2, 8, 45]]);
  });

  test.each([
    [true, { sent: 1, left: 0, notSent: [{ records: [1], reason: "a@example.org: Full." }] }],
    [false, { sent: 0, left: 2, stopped: "Full." }],
  ])("gives up in the end: on the message (%s), or on the run", async (isAboutMessage, expected) => {
    const answers = Array(6).fill({ outcome: "later", reason: "Full.", isAboutMessage });
    expect((await run(messagesTo("a", "b"), journalInMemory().journal, answers)).report).toMatchObject(expected);
  });

  const refused = (reason) => ({ outcome: "refused", reason });
  const [FULL, SPAM] = [refused("550 5.4.5 Over the limit."), refused("554 Spam.")];
  const NOBODY = { ...refused("550 No such user."), isAboutRecord: true };

  test.each([
    ["equal", [FULL, FULL, FULL], "abc"],
    [
      "equal but for ids",
      [1, 2, 3].map((id) => refused(`554 Denied for ${"abc"[id - 1]}@example.org [id=7F${id}]`)),
      "abc",
    ],
    ["equal around a bad address", [FULL, NOBODY, FULL, FULL], "abcd"],
    ["different", [FULL, SPAM, FULL, SPAM], "abcde"],
    ["parted by a success", [FULL, FULL, SENT, FULL], "abcde"],
    ["of bad addresses", [NOBODY, NOBODY, NOBODY, NOBODY], "abcde"],
  ])("refusals that are %s", async (_, answers, expected) => {
    const { report, tried } = await run(messagesTo(..."abcde"), journalInMemory().journal, answers);
    expect([tried, report.left, Boolean(report.stopped)]).toEqual([expected, 5 - tried.length, tried.length < 5]);
  });

  test("messages that are always refused do not stop the next run too", async () => {
    const [messages, { journal }] = [messagesTo(..."abcde"), journalInMemory()];
    await run(messages, journal, [SPAM, SPAM, SPAM]);
    const { report, tried } = await run(journal.standingOf(messages).toSend, journal, [SENT, SENT, SPAM, SPAM, SPAM]);
    expect([tried, report.sent, report.stopped]).toEqual(["deabc", 2, undefined]);
  });

  test("a cancel lets the message on its way arrive", async () => {
    const [cancel, messages, { journal }] = [new AbortController(), messagesTo("a", "b"), journalInMemory()];
    const { report } = await run(messages, journal, [() => (cancel.abort(), SENT)], cancel.signal);
    expect(report).toMatchObject({ sent: 1, left: 1, stopped: "Cancelled." });
    expect(recordsOf(journal.standingOf(messages).toSend)).toEqual(["2"]);
  });

  test.each([
    [0, ""],
    [1, "a"],
    [2, "a"],
  ])("nothing more goes once the journal fails, after %i lines", async (lines, expected) => {
    const write = () => {
      if (lines-- === 0) throw new Error("The disk is full.");
    };
    const { report, tried } = await run(messagesTo("a", "b"), { write });
    expect([tried, report.sent, report.stopped]).toEqual([expected, expected.length, "The disk is full."]);
  });
});

describe("the journal", () => {
  test("wherever a crash cuts it, nothing that had gone is due again", async () => {
    const [messages, { journal, store }] = [messagesTo("a", "b", "c"), journalInMemory()];
    const lengthsAtSending: number[] = [];
    const note = () => (lengthsAtSending.push(store.text.length), SENT);
    await run(messages, journal, [note, note, note]);
    for (let length = 0; length <= store.text.length; length++) {
      const cut = journalInMemory(store.text.slice(0, length)).journal;
      const { toSend, unknown, alreadySent } = cut.standingOf(messages);
      const gone = lengthsAtSending.filter((each) => each <= length).length;
      expect([toSend, unknown.length + alreadySent.length]).toEqual([messages.slice(gone), gone]);
      cut.write("sent", messages[2]);
      expect(cut.standingOf(messages).alreadySent).toContain(messages[2]);
    }
  });

  test("moved, added and corrected rows send nothing twice", async () => {
    const { journal } = journalInMemory();
    const before = ["a@example.org,1", "b@example.org,2", "c@example,3", "a@example.org,1"];
    await run(messagesOf(["Mail,Due", ...before]).messages, journal);
    const after = ["c@example.org,3", "B@example.org; d@example.org,2", "a@example.org,1", "a@example.org,1"];
    const { messages } = messagesOf(["Mail,Due", ...after], { subject: "Other words" });
    const { toSend, alreadySent, changed } = journal.standingOf(messages);
    expect([toSend, alreadySent, changed].map(recordsOf)).toEqual([["1"], ["3", "4"], ["2"]]);
    expect(changed[0].reason).toMatch(/^A message went to b@example.org at .* UTC, made from other values/);
    expect(recordsOf(journal.standingOf(messages, new Set([2])).toSend)).toEqual(["1", "2"]);
  });

  test("records that differ only in their lists are told apart when they move", async () => {
    const template = runNow(Template.open(buildTemplate(["Hello"])));
    const messagesWith = async (...items) => {
      const records = items.map((Item) => ({ Mail: "a@example.org", Lines: [{ Item, Parts: [{ Size: 1 }] }] }));
      const table = await readTable(Buffer.from(JSON.stringify(records)), "orders.json", { locale: "en-US" });
      const merge = new Merge(template, table, { locale: "en-US" });
      return runNow(new Mailing(merge, { to: "Mail", subject: "Order" }).messagesFor([...merge.files()])).messages;
    };
    const { journal } = journalInMemory();
    journal.write("sent", (await messagesWith("pen", "ink"))[0]);
    expect(recordsOf(journal.standingOf(await messagesWith("ink", "pen")).toSend)).toEqual(["1"]);
  });

  test.each(["Name,Mail", '{"state":"sent"}'])("%j in it stops the run", (text) => {
    expect(() => journalInMemory(`\n${text}`).journal.standingOf([])).toThrow("The journal is damaged at line 2");
  });
});

describe("Microsoft Graph", () => {
  test.each([
    [[202], {}, { outcome: "sent" }],
    [[200], {}, { outcome: "unknown" }],
    [[429], { "Retry-After": "12" }, { outcome: "later", seconds: 12 }],
    [[429], {}, { outcome: "later", seconds: undefined }],
    [[503], { "Retry-After": "5" }, { outcome: "later", seconds: 5 }],
    [[504], {}, { outcome: "unknown" }],
    [[], {}, { outcome: "unknown" }],
    [[400], {}, { outcome: "refused", reason: "Microsoft answered 400. Why." }],
    [[403], {}, { outcome: "stop" }],
    [[401, 202], {}, { outcome: "sent" }],
    [[401, 401, 202], {}, { outcome: "stop" }],
  ])("answers %j %j", async (statuses, headers, expected) => {
    jest.spyOn(globalThis, "fetch").mockImplementation(async () => {
      if (statuses.length === 0) throw new TypeError("Failed to fetch");
      return new Response('{"error":{"message":"Why."}}', { status: statuses.shift(), headers });
    });
    expect(await new GraphTransport(async () => "token").send(Uint8Array.of(65))).toMatchObject(expected);
  });

  test("a message too large for one request is held back", () => {
    const supplied = { names: ["2.0.zip", "2.3.zip"], read: (name) => new Uint8Array(parseFloat(name) * 1e6) };
    const rows = ["Mail,File", "a@example.org,2.0.zip", "b@example.org,2.3.zip"];
    const { messages, heldBack } = withinGraphLimit(messagesOf(rows, { files: "File", supplied }));
    expect([messages, heldBack].map(recordsOf)).toEqual([["1"], ["2"]]);
  });
});
