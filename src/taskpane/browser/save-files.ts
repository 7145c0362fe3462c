import { withSuffix } from "../shell/files/files";
import { zipOf } from "../shell/files/zip-files";
import type { Pane } from "../shell/state/pane";

export async function saveFiles(pane: Pane): Promise<void> {
  await pane.notices.catching(async () => {
    const { fileWithSettings } = await import("../storage/file-settings");
    const files = pane.files.get().files.map(({ name, bytes, settings }) => ({
      name,
      bytes: settings ? fileWithSettings(bytes, settings) : bytes,
    }));
    const { name, bytes } = files[0]!;
    await pane.deliver(
      files.length > 1 ? zipOf("Fixed documents.zip", files) : { name: withSuffix(name, " (fixed)"), bytes },
    );
    pane.files.markSaved();
  });
}
