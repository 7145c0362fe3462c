import { MailController } from "../../../src/taskpane/merge/mail/mail-controller";

const paneOf = (name) => ({ documentKey: () => name });

beforeAll(() => {
  const texts = new Map();
  globalThis.sessionStorage = {
    getItem: (key) => texts.get(key) ?? null,
    setItem: (key, text) => texts.set(key, text),
    removeItem: (key) => texts.delete(key),
  };
});

test("an e-mail's subject outlasts a reload, without its files, and for its own document only", () => {
  const supplied = [{ name: "a.pdf", bytes: new Uint8Array(1) }];
  new MailController(paneOf("Letter.docx")).choose({ subject: "Your order", supplied });
  expect(new MailController(paneOf("Letter.docx")).choices.get()).toMatchObject({
    subject: "Your order",
    supplied: [],
  });
  expect(new MailController(paneOf("Other.docx")).choices.get().subject).toBe("");
});
