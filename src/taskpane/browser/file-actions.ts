import { InputError, messageOf } from "../../core/errors";
import { hasExtension, pickFiles, WORD_FILES, type NamedFile } from "../shell/files/files";
import type { Pane } from "../shell/state/pane";
import type { CarriedSettings } from "../storage/carried-settings";

// These hold the operations and the reader, which the empty page does not need.
const loadController = (): Promise<typeof import("../fix/fix-controller")> =>
  import(/* webpackChunkName: "fix" */ "../fix/fix-controller");

function mayReplaceFiles({ files }: Pane): boolean {
  return !files.hasUnsavedChanges || confirm("The open document has changes that are not saved. Discard them?");
}

/** Opens those that are Word files, and says what is wrong with each of the others. */
export async function openFiles(pane: Pane, reading: Promise<NamedFile[]>): Promise<void> {
  await pane.notices.catching(async () => {
    const given = await reading;
    if (given.length === 0) return;
    await pane.tasks.runOrThrow("Opening", async () => {
      const [{ fixOf }, { DocxPackage }, { carriedByFile }] = await Promise.all([
        loadController(),
        import("../../docx/package/docx-package"),
        import("../storage/file-settings"),
      ]);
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
      const { form } = fixOf(pane);
      const bringsOptions = carried.some(({ preset, keywords }) => preset ?? keywords);
      form.backToOwn();
      pane.files.open(readable);
      // The check is of one document; several are fixed together from the options.
      if (bringsOptions || readable.length > 1) pane.fixView.set({ name: "form" });
      if (readable.length === 1) form.useCarried(carried[0]!);
      else if (bringsOptions) {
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
    (await loadController()).fixOf(pane).form.set(SAMPLE_SETTINGS);
    pane.files.open([{ name: "Sample.docx", bytes: sampleDocument() }]);
  });
}

/** On the Merge tab, a dropped file that is a workbook or a table is the merge's data. */
export async function takeDroppedFiles(pane: Pane, reading: Promise<NamedFile[]>): Promise<void> {
  if (pane.activeTab.get() !== "merge") return openFiles(pane, reading);
  await pane.notices.catching(async () => {
    const [dropped, { DATA_FILES }, { mergeControllerOf }] = await Promise.all([
      reading,
      import("../merge/data-source"),
      import("../merge/merge-controller"),
    ]);
    const data = dropped.filter(({ name }) => hasExtension(name, DATA_FILES));
    if (data.length > 1) throw new InputError("A merge takes one data file. Drop them one at a time.");
    await openFiles(pane, Promise.resolve(dropped.filter((file) => !data.includes(file))));
    if (!data[0]) return;
    const merge = mergeControllerOf(pane);
    if (await merge.load({ content: data[0] })) merge.showForm();
  });
}
