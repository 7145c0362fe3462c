import { API } from "../api";
import type { Member } from "../api/members";
import { fail, notSimulated } from "../errors";
import { type Platform, supports } from "../profiles";
import { itemTypeOf, missingApiMessage, type Query, wireName } from "./protocol";

/** What a proxy stands for. A null object has no `model`. */
export interface HostObject {
  type: string;
  model: any;
  /** Set once the client keeps it between batches. */
  reference?: string;
}

const NAMES = new Map(
  Object.entries(API).flatMap(([type, members]) =>
    Object.keys(members).map((name) => [`${type}.${name.toLowerCase()}`, name]),
  ),
);

export function modelOf({ type, model }: HostObject): any {
  if (model === undefined) fail("ItemNotFound", `The ${type} is a null object.`);
  if (model.removed) fail("ItemNotFound", `The ${type} has been deleted.`);
  return model;
}

/** The objects that the client knows, and the members that this Word has for them. */
export class Objects {
  private readonly kept = new Map<string, HostObject>();
  /** Every collection item that was loaded. */
  private readonly items = new Map<unknown, HostObject>();
  private referenceCount = 0;

  constructor(private readonly platform: Platform) {}

  keep(object: HostObject): void {
    if (object.model === undefined || object.reference) return;
    object.reference = `reference-${++this.referenceCount}`;
    this.kept.set(object.reference, object);
  }

  release(reference: string): void {
    this.kept.delete(reference);
  }

  withReference(reference: string): HostObject {
    return this.kept.get(reference) ?? fail("InvalidObjectPath", "The object is no longer tracked.");
  }

  /** The library names an item by the id that we gave it, or by its own `id` if that was loaded. */
  withId(collection: HostObject, id: unknown): HostObject {
    if (this.items.has(id)) return { ...this.items.get(id)! };
    const type = itemTypeOf(collection.type)!;
    const { get } = this.member(type, "id", "value").member;
    const model = modelOf(collection)().find((each: unknown) => get(each) === id);
    return { type, model: model ?? fail("ItemNotFound", "The item does not exist.") };
  }

  member<Kind extends Member["kind"]>(type: string, spelling: string, ...kinds: Kind[]) {
    const name = NAMES.get(`${type}.${spelling.toLowerCase()}`) ?? notSimulated(`${type}.${spelling}`);
    const member = API[type]![name]!;
    if (!supports(this.platform, member.set)) fail("ApiNotFound", missingApiMessage(type, name, member.set));
    if (!kinds.includes(member.kind as Kind)) fail("InvalidArgument", `${type}.${name} cannot be used like this.`);
    return { name, member: member as Extract<Member, { kind: Kind }> };
  }

  /** Answers `load`. Paths such as "font/bold" reach into other objects. */
  load(object: HostObject, query: Query): object | null {
    const selected = query.Select?.length ? query.Select : ["*"];
    const expanded = (query.Expand ?? []).filter((path) => !selected.some((each) => each.startsWith(`${path}/`)));
    return this.read(
      object,
      [...selected, ...expanded].map((path) => path.trim().split(/[/.]/)),
      query,
    );
  }

  private read(object: HostObject, paths: string[][], { Skip = 0, Top = Infinity }: Query = {}): object | null {
    if (object.model === undefined) return null;
    const model = modelOf(object);
    const itemType = itemTypeOf(object.type);
    if (itemType) {
      const ofItems = paths.map((path) => (path[0] === "items" ? path.slice(1) : path));
      const items: HostObject[] = model()
        .slice(Skip, Skip + Top)
        .map((each: unknown) => ({ type: itemType, model: each }));
      return { _Items: items.map((item) => ({ ...this.read(item, ofItems), _Id: this.register(item) })) };
    }

    const result: Record<string, unknown> = {};
    for (const head of new Set(paths.map((path) => path[0] ?? "*"))) {
      if (head === "isNullObject") continue;
      for (const spelling of head === "*" ? this.valueNames(object.type) : [head]) {
        const { name, member } = this.member(object.type, spelling, "value", "child");
        const rest = () => paths.filter((path) => path[0] === head).map((path) => path.slice(1));
        const value = member.get(model);
        result[wireName(name)] =
          member.kind === "value" ? value : this.read({ type: member.type, model: value }, rest());
      }
    }
    return result;
  }

  private register(item: HostObject): string {
    const id = `item-${this.items.size}`;
    this.items.set(id, item);
    return id;
  }

  private valueNames(type: string): string[] {
    const members = Object.entries(API[type] ?? {});
    return members
      .filter(([, { kind, set }]) => kind === "value" && supports(this.platform, set))
      .map(([name]) => name);
  }
}
