import { messageOf } from "../../core/errors";
import { DocxPackage } from "../../docx/package/docx-package";
import { pickFiles, withSuffix, WORD_FILES, type NamedFile } from "../shell/files";
import type { Pane } from "../shell/pane";
import { zipOf } from "../shell/zip-files";
import type { CarriedSettings } from "../storage";
import { carriedByFile } from "../storage/file-settings";

function mayReplaceFiles({ files }: Pane): boolean {
  return !files.hasUnsavedChanges || confirm("The open document has changes that are not saved. Discard them?");
}

/** Opens those that are Word files, and says what is wrong with each of the others. */
export async function openFiles(pane: Pane, reading: Promise<NamedFile[]>): Promise<void> {
  await pane.notices.catching(async () => {
    const given = await reading;
    if (given.length === 0) return;
    await pane.tasks.runOrThrow("Opening", async () => {
      const problems: string[] = [];
      const carried: CarriedSettings[] = [];
      const readable = given.filter(({ name, bytes }) => {
        try {
          carried.push(carriedByFile(DocxPackage.open(bytes)));
          return true;
        } catch (error) {
          problems.push(`${name}: ${messageOf(error)}`);
          return false;
        }
      });
      if (problems.length > 0) pane.notices.show("error", problems.join(" "));
      if (readable.length === 0 || !mayReplaceFiles(pane)) return;
      pane.fix.form.backToOwn();
      pane.files.open(readable);
      if (readable.length === 1) pane.fix.form.useCarried(carried[0]!);
      else if (carried.some(({ preset, keywords }) => preset ?? keywords)) {
        pane.notices.show("info", "Your options apply to all these files. To use a file’s own, open it alone.");
      }
    });
  });
}

export function chooseFiles(pane: Pane): Promise<void> {
  return openFiles(pane, pickFiles(WORD_FILES, { multiple: true }));
}

export async function openSample(pane: Pane): Promise<void> {
  await pane.tasks.run("Opening the sample", async () => {
    const { sampleDocument, SAMPLE_SETTINGS } = await import(/* webpackChunkName: "sample" */ "../sample");
    pane.fix.form.set(SAMPLE_SETTINGS);
    pane.files.open([{ name: "Sample.docx", bytes: sampleDocument() }]);
  });
}

export async function saveFiles(pane: Pane): Promise<void> {
  const { files } = pane.files.get();
  const { name, bytes } = files[0]!;
  await pane.notices.catching(async () => {
    await pane.deliver(
      files.length > 1 ? zipOf("Fixed documents.zip", files) : { name: withSuffix(name, " (fixed)"), bytes },
    );
    pane.files.markSaved();
  });
}
