import { choose } from "../../src/core/review/choices";
import { FileHost } from "../../src/docx/file-host";
import { planFor } from "../../src/operations/run";

/** `{ comment: "delete", placeholder: "fill=Ann" }`: by kind, the action for all its findings. A list gives each its own. */
export function choicesFor({ findings }, wishes: Record<string, string | (string | undefined)[]>) {
  return Object.entries(wishes).flatMap(([kind, wish]) =>
    findings
      .filter(({ rule }) => rule === kind)
      .flatMap((finding, index) => {
        const [id, value] = (Array.isArray(wish) ? (wish[index] ?? "") : wish).split("=");
        return choose([finding], id!, value);
      }),
  );
}

export async function actOnFile(bytes: Uint8Array, settings, wishes) {
  const host = new FileHost(bytes);
  const { reading, plan: found } = await planFor(host, settings);
  const plan = found.withActions(choicesFor(found, wishes));
  const outcome = await host.apply(reading, plan);
  return { plan, outcome, bytes: outcome.bytes! };
}
