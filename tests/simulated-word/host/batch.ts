import { API } from "../api";
import { fail, notSimulated, WordError } from "../errors";
import type { WordDocument } from "../model/document";
import { type HostObject, modelOf, type Objects } from "./objects";
import { ACTION, type Action, apiName, type Call, PATH, type Request, type Response } from "./protocol";

/** The bits of the options in `_Search2`, which is how the library sends `search`. */
const SEARCH_FLAGS = [
  "matchCase",
  "matchWholeWord",
  "matchWildcards",
  "matchPrefix",
  "matchSuffix",
  "ignorePunct",
  "ignoreSpace",
];

const WRITING_METHODS = new Set(
  Object.values(API).flatMap((members) =>
    Object.entries(members).flatMap(([name, member]) => (member.kind === "method" && member.writes ? [name] : [])),
  ),
);

/** Whether the batch only releases objects, as the one that ends every `Word.run` does. */
export function isCleanUp({ Actions }: Request): boolean {
  const releases = (action: Action) => action.Name === "_RemoveReference";
  return (
    Actions.some(releases) && Actions.every((action) => releases(action) || action.ActionType === ACTION.instantiate)
  );
}

export function asksToWrite({ Actions, ObjectPaths }: Request): boolean {
  const writes = ({ Name }: Call) => Name !== "" && WRITING_METHODS.has(apiName(Name));
  const sets = (action: Action) => action.ActionType === ACTION.set && action.Name !== "ChangeTrackingMode";
  return Actions.some((action) => sets(action) || writes(action)) || Object.values(ObjectPaths).some(writes);
}

/** One `context.sync()`. Actions run in order; an error stops the rest and takes nothing back. */
export class Batch {
  private readonly resolved = new Map<number, HostObject>();
  private location = "";

  constructor(
    private readonly request: Request,
    private readonly objects: Objects,
    private readonly document: WordDocument,
  ) {}

  run(beforeAction: () => void): Response {
    const response: Response = { Results: [], TraceIds: [] };
    for (const [index, action] of this.request.Actions.entries()) {
      try {
        beforeAction();
        if (action.ActionType === ACTION.trace) response.TraceIds.push(action.Id);
        else response.Results.push({ ActionId: action.Id, Value: this.perform(action) });
      } catch (error) {
        if (!(error instanceof WordError)) throw error;
        return {
          ...response,
          Error: { Code: error.code, Message: error.message, Location: this.location, ActionIndex: index },
        };
      }
    }
    return response;
  }

  private perform(action: Action): unknown {
    const object = this.resolve(action.ObjectPathId);
    switch (action.ActionType) {
      case ACTION.instantiate:
        return object.model === undefined ? null : { _ReferenceId: object.reference };
      case ACTION.query:
        this.location = `${object.type}.load`;
        return this.objects.load(object, action.QueryInfo ?? {});
      case ACTION.set: {
        const { put } = this.member(object, action.Name, "value");
        return (put ?? notSimulated(`a setter for ${this.location}`))(
          modelOf(object),
          action.ArgumentInfo?.Arguments?.[0],
        );
      }
      case ACTION.method:
        if (action.Name === "_KeepReference") return this.objects.keep(object);
        if (action.Name === "_RemoveReference") return this.objects.release(this.argumentsOf(action)[0]);
        return this.call(object, action).model;
      default:
        return notSimulated(`actions of type ${action.ActionType}`);
    }
  }

  private resolve(id: number): HostObject {
    if (!this.resolved.has(id)) this.resolved.set(id, this.evaluate(id));
    return this.resolved.get(id)!;
  }

  private evaluate(id: number): HostObject {
    const path = this.request.ObjectPaths[id] ?? fail("InvalidObjectPath", "The object path is not valid.");
    switch (path.ObjectPathType) {
      case PATH.root:
        return { type: "Document", model: this.document };
      case PATH.created:
        return path.Name.endsWith(".Application")
          ? { type: "Application", model: this.document.word }
          : notSimulated(path.Name);
      case PATH.method:
        return this.call(this.resolve(path.ParentObjectPathId!), path);
      case PATH.property: {
        const parent = this.resolve(path.ParentObjectPathId!);
        const { type, get } = this.member(parent, path.Name, "child");
        return { type, model: get(modelOf(parent)) };
      }
      case PATH.item:
        return this.objects.withId(this.resolve(path.ParentObjectPathId!), this.argumentsOf(path)[0]);
      case PATH.reference:
        return this.objects.withReference(path.Name);
      default:
        return { type: "object", model: undefined };
    }
  }

  private call(object: HostObject, call: Call): HostObject {
    const args = this.argumentsOf(call);
    const isSearch = call.Name === "_Search2";
    if (isSearch) args[1] = Object.fromEntries(SEARCH_FLAGS.map((name, bit) => [name, (args[1] & (1 << bit)) !== 0]));
    const member = this.member(object, isSearch ? "search" : call.Name, "method");
    return { type: member.type ?? "", model: member.call(modelOf(object), ...args) };
  }

  private member<Kind extends "value" | "child" | "method">({ type }: HostObject, name: string, kind: Kind) {
    this.location = `${type}.${apiName(name)}`;
    return this.objects.member(type, apiName(name), kind).member;
  }

  private argumentsOf({ ArgumentInfo }: Call): any[] {
    return (ArgumentInfo?.Arguments ?? []).map((argument, index) => {
      const path = ArgumentInfo!.ReferencedObjectPathIds?.[index];
      return typeof path === "number" && path > 0 ? modelOf(this.resolve(path)) : (argument ?? undefined);
    });
  }
}
