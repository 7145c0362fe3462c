import { type ApiSet, fullName } from "../profiles";

// The messages between Microsoft's client library and a host.

export const ACTION = { instantiate: 1, query: 2, method: 3, set: 4, trace: 5 } as const;
export const PATH = { root: 1, created: 2, method: 3, property: 4, item: 5, reference: 6, nothing: 7 } as const;

export interface Call {
  Name: string;
  ArgumentInfo?: { Arguments?: unknown[]; ReferencedObjectPathIds?: unknown[] };
}

export interface Query {
  Select?: string[];
  Expand?: string[];
  Top?: number;
  Skip?: number;
}

export interface Action extends Call {
  Id: number;
  ActionType: number;
  ObjectPathId: number;
  QueryInfo?: Query;
}

export interface ObjectPath extends Call {
  ObjectPathType: number;
  ParentObjectPathId?: number;
}

export interface Request {
  Actions: Action[];
  ObjectPaths: Record<number, ObjectPath>;
}

export interface Response {
  Results: { ActionId: number; Value: unknown }[];
  TraceIds: number[];
  Error?: { Code: string; Message: string; Location: string; ActionIndex: number };
}

export function wireName(name: string): string {
  return name[0]!.toUpperCase() + name.slice(1);
}

export function apiName(name: string): string {
  return name[0]!.toLowerCase() + name.slice(1);
}

export function itemTypeOf(type: string): string | undefined {
  return type.endsWith("Collection") ? type.slice(0, -"Collection".length) : undefined;
}

export function missingApiMessage(type: string, name: string, set: ApiSet): string {
  return `The method or property ${type}.${name} is part of the ${fullName(set)} requirement set, which is not available in your version of Word.`;
}
