import { Readable } from "node:stream";
import SMTPConnection from "nodemailer/lib/smtp-connection";
import XOAuth2 from "nodemailer/lib/xoauth2";
import { InputError } from "../../core/errors";
import { type Address, type Delivery, type Message, oneLine, type Transport, writeMime } from "../../features/mail";
import { type Server, withoutSecrets } from "./server";

type SmtpError = Error & {
  code?: string;
  command?: string;
  response?: string;
  responseCode?: number;
  recipient?: string;
};

/** The server is closing the connection, whatever the message. */
const CLOSING = 421;
/** An answer about one address or mailbox: by its enhanced status code (RFC 3463), or by its words. */
const BAD_RECIPIENT = /\b[45]\.(1\.([1-46]|10)|2\.[12])\b|no such|unknown|not found|not exist|mailbox/i;

/**
 * Sends over one connection, which it opens again when it is lost. It uses nodemailer's connection and not its pool,
 * which would send a message again by itself and not say how far a failed one had come.
 */
export class SmtpTransport implements Transport {
  private connection: SMTPConnection | undefined;

  constructor(
    private readonly server: Server,
    private readonly from: Address,
    readonly messagesAMinute: number,
  ) {}

  /** Connects and signs in, so that a wrong name or password is known before anything is tried. */
  async open(): Promise<void> {
    await this.connect().catch((error: SmtpError) => {
      const { host, port } = this.server.connection;
      const advice =
        error.code === "ETLS" ? " A server on another machine must offer TLS with a valid certificate." : "";
      throw new InputError(`Cannot send through ${host}:${port}. ${this.reasonOf(error)}${advice} Nothing was sent.`);
    });
  }

  encode(message: Message): Uint8Array {
    return writeMime(message, { route: "smtp", from: this.from });
  }

  async send(mime: Uint8Array, { to, cc, bcc }: Message): Promise<Delivery> {
    const recipients = [...new Set([...to, ...cc, ...bcc].map(({ address }) => address))];
    // nodemailer notes in this each recipient that the server refuses.
    const envelope = { from: this.from.address, to: recipients, size: mime.length, rejectedErrors: [] as SmtpError[] };
    const refusalOf = ({ address }: Address): SmtpError | undefined =>
      envelope.rejectedErrors.find(({ recipient }) => recipient === address);
    // nodemailer reads this only once the server has agreed to take it. Until then, nothing can have been delivered.
    let hasLeft = false;
    const content = new Readable({
      read() {
        // Copies of a message that reaches none of its addressees would say that it went. Breaking off withdraws it.
        if (to.every(refusalOf)) return void this.destroy(new Error("No addressee was accepted."));
        hasLeft = true;
        this.push(mime);
        this.push(null);
      },
    });
    try {
      const connection = await this.connect();
      await new Promise<void>((resolve, reject) =>
        connection.send(envelope, content, (error) => (error ? reject(error) : resolve())),
      );
      const refusals = envelope.rejectedErrors.map(
        (error) => `${error.recipient} was refused. ${this.reasonOf(error)}`,
      );
      return { outcome: "sent", reason: refusals.join(" ") || undefined };
    } catch (error) {
      this.connection?.close();
      this.connection = undefined;
      return this.failure(to.every(refusalOf) ? refusalOf(to[0]!)! : (error as SmtpError), hasLeft);
    }
  }

  close(): void {
    this.connection?.quit();
    this.connection = undefined;
  }

  private failure(error: SmtpError, hasLeft: boolean): Delivery {
    const reason = this.reasonOf(error);
    const { responseCode = 0, code, command } = error;
    const isAboutMessage = code === "EMESSAGE" || (code === "EENVELOPE" && command !== "MAIL FROM");
    const isAboutRecord = command === "RCPT TO" && BAD_RECIPIENT.test(reason);
    if (hasLeft && !(isAboutMessage && responseCode >= 400)) return { outcome: "unknown", reason };
    if (responseCode >= 400 && responseCode < 500) {
      return { outcome: "later", reason, isAboutMessage: isAboutMessage && responseCode !== CLOSING, isAboutRecord };
    }
    // 552 is the answer to a message that is too large, which can come as early as the sender's name.
    if (isAboutMessage || responseCode === 552) return { outcome: "refused", reason, isAboutRecord };
    return { outcome: responseCode >= 500 || code === "EAUTH" || code === "ETLS" ? "stop" : "later", reason };
  }

  private reasonOf({ response, message }: SmtpError): string {
    const text = oneLine(withoutSecrets(response ? `The server answered: ${response}` : message, this.server));
    return text.endsWith(".") ? text : `${text}.`;
  }

  private async connect(): Promise<SMTPConnection> {
    if (this.connection) return this.connection;
    const { user, password, token } = this.server;
    const connection = new SMTPConnection({ ...this.server.connection, logger: false });
    connection.once("end", () => {
      if (this.connection === connection) this.connection = undefined;
    });
    try {
      await new Promise<void>((resolve, reject) => {
        connection.on("error", reject);
        const done = (error?: Error | null): void => (error ? reject(error) : resolve());
        // With no refresh token, XOAuth2 only hands over the one that it was given, and asks no other server.
        const secret = token ? { oauth2: new XOAuth2({ user, accessToken: token }) } : { pass: password };
        connection.connect((error) => (error || !user ? done(error) : connection.login({ user, ...secret }, done)));
      });
    } catch (error) {
      connection.close();
      throw error;
    }
    return (this.connection = connection);
  }
}
