import { Store } from "../shell/state/store";

// What outlasts a reload of the pane, but not its closing: typed values are nothing to leave on the disk.

const PREFIX = "DocumentFixer/";

/** False if the browser refuses, being blocked or full. Undefined removes the value. */
export function keepForSession(key: string, value: unknown): boolean {
  const withMaps = (_: string, each: unknown): unknown => (each instanceof Map ? { $map: [...each] } : each);
  try {
    sessionStorage.removeItem(PREFIX + key);
    if (value !== undefined) sessionStorage.setItem(PREFIX + key, JSON.stringify(value, withMaps));
    return true;
  } catch {
    return false;
  }
}

export function keptInSession<Value>(key: string): Value | undefined {
  const withMaps = (_: string, each?: { $map?: [] }): unknown => (each?.$map ? new Map(each.$map) : each);
  try {
    return JSON.parse(sessionStorage.getItem(PREFIX + key) ?? "null", withMaps) ?? undefined;
  } catch {
    return undefined;
  }
}

/** A store that starts as it was before a reload. `files` name the members that are too large to keep. */
export function sessionStore<State extends object>(
  key: string,
  empty: State,
  files: (keyof State)[] = [],
): Store<State> {
  const store = new Store<State>({ ...empty, ...keptInSession<Partial<State>>(key) });
  const withoutFiles = Object.fromEntries(files.map((member) => [member, undefined]));
  store.subscribe(() => keepForSession(key, { ...store.get(), ...withoutFiles }));
  return store;
}
