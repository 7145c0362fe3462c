import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { serverIn } from "../../src/cli/mail/server";
import { SmtpTransport } from "../../src/cli/mail/smtp";
import { sendAll } from "../../src/features/mail";
import { smtpServer } from "../features/mail/smtp-server";
import { journalInMemory, messagesTo } from "../features/mail/support";

/** A key and a certificate for mail.example.com, in one text. Undefined where openssl is not installed. */
function newCertificate() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "docfixer-tls-"));
  // Unless told to name the curve, the openssl of macOS spells it out, which Node refuses.
  const request =
    "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -pkeyopt ec_param_enc:named_curve " +
    "-nodes -days 1 -keyout key -out cert -subj /CN=mail.example.com -addext subjectAltName=DNS:mail.example.com";
  try {
    if (spawnSync("openssl", request.split(" "), { cwd: folder }).error) return undefined;
    return ["key", "cert"].map((name) => fs.readFileSync(path.join(folder, name), "utf8")).join("");
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

const pem = newCertificate();

(pem ? describe : describe.skip).each([587, 465])("TLS as on port %i", (port) => {
  const smtp = smtpServer({
    key: pem,
    cert: pem,
    secure: port === 465,
    disabledCommands: [],
    allowInsecureAuth: false,
  });

  /** With the settings for another machine, but to the server on this one. */
  async function send(tls) {
    const signIn = { DOCFIXER_SMTP_USER: "me", DOCFIXER_SMTP_PASSWORD: "s3cret" };
    const server = serverIn({ DOCFIXER_SMTP_HOST: `mail.example.com:${port}`, ...signIn });
    Object.assign(server.connection, { host: "127.0.0.1", port: smtp.port, tls });
    const transport = new SmtpTransport(server, { name: "", address: "me@example.com" }, 60);
    await transport.open();
    return sendAll(messagesTo("a"), transport, journalInMemory().journal).finally(() => transport.close());
  }

  test("carries the password and the message", async () => {
    expect(await send({ ca: pem, servername: "mail.example.com" })).toMatchObject({ sent: 1 });
    expect([smtp.signIns, smtp.mail]).toMatchObject([[{ password: "s3cret" }], [{ isSecure: true, subject: "News" }]]);
  });

  test("carries neither if the certificate is not trusted, or is another server's", async () => {
    for (const tls of [{ servername: "mail.example.com" }, { ca: pem, servername: "other.example.com" }]) {
      await expect(send(tls)).rejects.toThrow(/cert.*Nothing was sent/);
    }
    expect([smtp.signIns, smtp.mail]).toEqual([[], []]);
  });
});
