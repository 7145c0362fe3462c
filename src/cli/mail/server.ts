import { isIPv4 } from "node:net";
import { InputError } from "../../core/errors";

/** An SMTP server, and how to sign in to it. */
export interface Server {
  /** As nodemailer takes them. */
  connection: { host: string; port: number; secure: boolean; requireTLS: boolean; ignoreTLS: boolean };
  user?: string;
  password?: string;
  token?: string;
}

const SUBMISSION_PORT = 587;
/** The port where TLS starts at once, not by STARTTLS. */
const TLS_PORT = 465;

/** There is no default server. Secrets come only from the environment, since other users can read a command line. */
export function serverIn(variables: Record<string, string | undefined>): Server {
  const variable = (name: string): string | undefined => variables[`DOCFIXER_SMTP_${name}`] || undefined;
  const given = variable("HOST")?.trim().toLowerCase();
  if (!given) throw new InputError("Sending needs a mail server. Set DOCFIXER_SMTP_HOST to its name.");
  // The value is not quoted back, since a URL in it could hold a password.
  const [, name, bracketed, digits] = /^(?:([\w.-]+)|\[([\da-f:]+)\])(?::(\d+))?$/.exec(given) ?? [];
  const port = Number(digits ?? SUBMISSION_PORT);
  if (!(name ?? bracketed) || port < 1 || port > 65_535) {
    throw new InputError("DOCFIXER_SMTP_HOST must be a name and perhaps a port, such as smtp.example.com:465.");
  }
  // "localhost" is not looked up, so that no name server can lead a connection without TLS elsewhere.
  const host = name === "localhost" ? "127.0.0.1" : (name ?? bracketed!);
  const isThisMachine = host === "::1" || (isIPv4(host) && host.startsWith("127."));

  const [user, password, token] = [variable("USER"), variable("PASSWORD"), variable("TOKEN")];
  if ([password, token].filter(Boolean).length !== (user ? 1 : 0)) {
    throw new InputError(
      "To sign in, set DOCFIXER_SMTP_USER and one of DOCFIXER_SMTP_PASSWORD and DOCFIXER_SMTP_TOKEN.",
    );
  }
  const secure = port === TLS_PORT;
  return {
    connection: { host, port, secure, requireTLS: !isThisMachine, ignoreTLS: isThisMachine },
    user,
    password,
    token,
  };
}

/** A server's answer may quote what it was sent, plain or in Base64. */
export function withoutSecrets(text: string, { user, password, token }: Server): string {
  const secret = password ?? token;
  if (!secret) return text;
  const signIns = [`\0${user}\0${secret}`, `user=${user}\x01auth=Bearer ${secret}\x01\x01`, secret];
  const forms = [...signIns.map((each) => Buffer.from(each).toString("base64")), secret];
  return forms.reduce((shown, form) => shown.replaceAll(form, "…"), text);
}
