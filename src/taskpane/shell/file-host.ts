import type { Host } from "../../core/host";

/** The reader and the writer are large, so they load with the first file. */
export async function fileHost(bytes: Uint8Array): Promise<Host> {
  const { FileHost } = await import(/* webpackChunkName: "file-host" */ "../../docx/file-host");
  return new FileHost(bytes);
}
