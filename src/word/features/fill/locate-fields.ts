import { addTo } from "../../../core/helpers/collections";
import type { Snapshot } from "../../../core/snapshot";
import { codeKey, type FieldAddress, typeKey } from "../../../fields/document/field-address";
import { whyNot } from "../../capabilities";
import { openStories } from "../../locate/stories";
import { NOT_AS_READ } from "./writes";

/** Each field in Word, or why it is out of reach. */
export async function locateFields(
  context: Word.RequestContext,
  snapshot: Snapshot,
  addresses: readonly FieldAddress[],
): Promise<Map<FieldAddress, Word.Field | string>> {
  const reason = whyNot("editFields");
  if (reason || addresses.length === 0) return new Map(addresses.map((address) => [address, reason!]));
  const bodies = await openStories(context, snapshot, [...new Set(addresses.map(({ story }) => story))]);
  const collections = [...bodies].map(
    ([story, body]) => [story, typeof body === "string" ? body : body.fields.load("items/code")] as const,
  );
  await context.sync();

  const groups = new Map<string, Word.Field[]>();
  for (const [story, collection] of collections) {
    for (const field of typeof collection === "string" ? [] : collection.items) {
      for (const key of [`${story.id} true ${typeKey(field.code)}`, `${story.id} false ${codeKey(field.code)}`]) {
        addTo(groups, key, field);
      }
    }
  }
  return new Map(
    addresses.map((address) => {
      const { story, isNested, key, ranks } = address;
      const body = bodies.get(story);
      const alike = groups.get(`${story.id} ${isNested} ${key}`) ?? [];
      const field = alike[ranks.find(({ count }) => count === alike.length)?.position ?? -1];
      return [address, field ?? (typeof body === "string" ? body : NOT_AS_READ)];
    }),
  );
}
