import { counted } from "../../../core/report/report";
import { reachedParts } from "../../package/sweeper";
import type { Kind } from "../kind";
import { withoutMetadata } from "../pictures/formats";

export const camera: Kind<"camera"> = {
  id: "camera",
  label: "Pictures’ camera data",
  summary: (listed) => `camera or editing data in ${counted(listed.length, "picture")}`,
  *find(contents) {
    const { docx } = contents;
    // Word draws the finished picture, and keeps the original only so that the effects can be changed.
    const layers = contents.namedLike(/:imgLayer$/).filter((layer) => layer.get("r:embed"));
    const originals = new Set(layers.map((layer) => contents.targetOf(layer, "r:embed")));
    for (const layer of layers) yield { remove: () => contents.remove(layer.ancestor("a:ext")) };
    for (const [part, { type }] of reachedParts(docx)) {
      const name = part.slice(part.lastIndexOf("/") + 1);
      if (originals.has(part)) yield { text: `${name}: a picture as it was before it was retouched` };
      const stripped = type === "image" ? withoutMetadata(docx.bytes(part)) : undefined;
      if (!stripped) continue;
      const { bytes, metadata } = stripped;
      yield { text: `${name}: ${metadata.describe()}`, names: metadata.names, remove: () => docx.put(part, bytes) };
    }
  },
};
