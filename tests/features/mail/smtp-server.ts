import { simpleParser } from "mailparser";
import { SMTPServer } from "smtp-server";

export const refusal = (responseCode: number, text: string) => Object.assign(new Error(text), { responseCode });

/** A real SMTP server on the loopback interface. Each test starts with no mail and no `rules`. */
export function smtpServer(options = {}) {
  const state = {
    port: 0,
    mail: [] as any[],
    signIns: [] as any[],
    /** Each may give an error to answer with, or "drop" to close the connection unanswered. */
    rules: {} as { signIn?; recipient?; message? },
    recipients: () => state.mail.map(({ envelope }) => envelope.join()),
  };
  const answer = (verdict, session, done) => {
    if (verdict !== "drop") return done(verdict);
    for (const each of server.connections as any) if (each.id === session.id) each._socket.destroy();
  };
  const server = new SMTPServer({
    authOptional: true,
    allowInsecureAuth: true,
    authMethods: ["PLAIN", "XOAUTH2"],
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    closeTimeout: 100,
    onAuth(auth, _, done) {
      state.signIns.push(auth);
      done(state.rules.signIn?.(auth), { user: auth.username });
    },
    onRcptTo: ({ address }, session, done) => answer(state.rules.recipient?.(address), session, done),
    async onData(stream, session, done) {
      const envelope = session.envelope.rcptTo.map(({ address }) => address);
      const parsed = await simpleParser(stream).catch(() => undefined);
      // The client broke off, which withdraws the message.
      if (!parsed) return;
      const verdict = state.rules.message?.(envelope[0]);
      if (!verdict || verdict === "drop") state.mail.push({ ...parsed, envelope, isSecure: session.secure });
      answer(verdict, session, done);
    },
    ...options,
  });
  server.on("error", () => undefined);
  beforeAll(async () => {
    await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
    state.port = (server.server.address() as any).port;
  });
  beforeEach(() => void Object.assign(state, { mail: [], signIns: [], rules: {} }));
  afterAll(() => new Promise<void>((resolve) => server.close(resolve)));
  return state;
}
