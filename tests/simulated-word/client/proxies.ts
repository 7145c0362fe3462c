import type { Area, Member, Members } from "../api/members";
import { itemTypeOf, missingApiMessage, wireName } from "../host/protocol";
import { supports } from "../profiles";
import type { Connection } from "./client";

interface Library {
  Word: any;
  OfficeExtension: any;
}

const READ = 1;
const WRITE = 0;

/** Gives the library the classes and members of `api` that it predates, and takes away what this Word lacks. */
export function addMembers(api: Area, library: Library, connection: Omit<Connection, "execute">): void {
  for (const type of Object.keys(api)) {
    // `Word.Style` was an enum before it became a class.
    if (typeof library.Word[type] !== "function") library.Word[type] = proxyClass(type, library);
  }
  for (const [type, members] of Object.entries(api)) {
    const { prototype } = library.Word[type];
    const added: Members = {};
    for (const [name, member] of Object.entries(members)) {
      if (!supports(connection.platform, member.set)) {
        Object.defineProperty(prototype, name, refusal(type, name, member, library));
      } else if (!(name in prototype)) {
        Object.defineProperty(prototype, name, descriptor(type, name, member, library, connection));
        added[name] = member;
      }
    }
    receiveResults(prototype, added);
  }
}

function proxyClass(type: string, { Word, OfficeExtension }: Library) {
  const { BatchApiHelper, ClientObject, Utility } = OfficeExtension;
  const itemType = itemTypeOf(type);
  class Proxy extends ClientObject {
    get _className() {
      return type;
    }
    get _isCollection() {
      return itemType !== undefined;
    }
    get items() {
      if (itemType) Utility.throwIfNotLoaded("items", this.m__items, type, this._isNull);
      return this.m__items;
    }
    load(options: unknown) {
      return Utility.load(this, options);
    }
    track() {
      this.context.trackedObjects.add(this);
      return this;
    }
    untrack() {
      this.context.trackedObjects.remove(this);
      return this;
    }
    toJSON() {
      return Utility.toJson(this, this.loaded, {}, this.m__items);
    }
    _KeepReference() {
      BatchApiHelper.invokeMethod(this, "_KeepReference", READ, [], 4, 0);
    }
    _handleIdResult(value: any) {
      super._handleIdResult(value);
      this._ReferenceId = value?._ReferenceId ?? this._ReferenceId;
    }
    _handleResult(value: any) {
      super._handleResult(value);
      if (!value?._Items) return;
      this.m__items = value._Items.map((data: any, index: number) => {
        const item = BatchApiHelper.createChildItemObject(Word[itemType!], true, this, { _Id: data._Id }, index);
        item._handleResult(data);
        return item;
      });
    }
  }
  return Proxy;
}

function refusal(type: string, name: string, member: Member, { OfficeExtension }: Library): PropertyDescriptor {
  const refuse = () => {
    throw OfficeExtension.Utility.createRuntimeError(
      "ApiNotFound",
      missingApiMessage(type, name, member.set),
      `${type}.${name}`,
    );
  };
  return member.kind === "method" ? { value: refuse } : { get: refuse, set: refuse };
}

function descriptor(
  type: string,
  name: string,
  member: Member,
  library: Library,
  connection: Omit<Connection, "execute">,
): PropertyDescriptor {
  const { Word, OfficeExtension } = library;
  const { BatchApiHelper, Utility } = OfficeExtension;
  const once = (create: (self: any) => unknown) => ({
    get(this: any) {
      return ((this.created ??= {})[name] ??= create(this));
    },
  });
  switch (member.kind) {
    case "value":
      return {
        get(this: any) {
          Utility.throwIfNotLoaded(name, this.loaded?.[name], type, this._isNull);
          return this.loaded?.[name];
        },
        set: member.put
          ? function (this: any, value: unknown) {
              (this.loaded ??= {})[name] = value;
              BatchApiHelper.invokeSetProperty(this, wireName(name), value, 0);
            }
          : undefined,
      };
    case "child":
      return once((self) =>
        BatchApiHelper.createPropertyObject(Word[member.type], self, wireName(name), !!itemTypeOf(member.type), 4),
      );
    case "method":
      return {
        value(...args: unknown[]) {
          const operation = member.writes ? WRITE : READ;
          if (!member.type) return BatchApiHelper.invokeMethod(this, wireName(name), operation, args, 0, 0);
          const isCollection = !!itemTypeOf(member.type);
          return BatchApiHelper.createMethodObject(
            Word[member.type],
            this,
            wireName(name),
            operation,
            args,
            isCollection,
            member.writes,
            null,
            0,
          );
        },
      };
    case "event":
      return once(
        (self) =>
          new OfficeExtension.EventHandlers(self.context, self, name, {
            registerFunc: async (listener: any) => connection.events().listen(member.event, listener),
            unregisterFunc: async (listener: any) => connection.events().stop(listener),
            eventArgsTransformFunc: async (event: unknown) => event,
          }),
      );
  }
}

function receiveResults(prototype: any, added: Members): void {
  const properties = Object.entries(added)
    .filter(([, { kind }]) => kind === "value" || kind === "child")
    .map(([name, { kind }]) => ({ name, kind, key: wireName(name) }));
  const receiveOwn = prototype._handleResult;
  prototype._handleResult = function (result: any) {
    receiveOwn.call(this, result);
    for (const { name, kind, key } of properties) {
      if (result?.[key] === undefined) continue;
      if (kind === "value") (this.loaded ??= {})[name] = result[key];
      else this[name]._handleResult(result[key]);
    }
  };
}
