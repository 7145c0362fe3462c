import { messageOf } from "../../../src/core/errors";
import { fromBase64 } from "../../../src/core/helpers/bytes";
import { fail } from "../errors";
import { blankDocx } from "../model/blank";
import { WordDocument } from "../model/document";
import type { Environment } from "../model/environment";
import { mainBody } from "./bodies";
import { type Area, child, method } from "./members";

function createDocument(word: Environment, base64?: string): WordDocument {
  try {
    // What happens in another document is not counted.
    const elsewhere = Object.create(word, { beforeWrite: { value: () => {} } });
    return new WordDocument(base64 ? fromBase64(base64) : blankDocx(), elsewhere);
  } catch (error) {
    fail("InvalidArgument", messageOf(error));
  }
}

export const application: Area = {
  Application: { createDocument: method("1.3", "DocumentCreated", createDocument) },
  DocumentCreated: {
    body: child("HiddenDocument 1.3", "Body", mainBody),
    open: method<WordDocument>("1.3", undefined, (document) => document.word.open(document.saved().save())),
  },
};
