import { createContext, useContext } from "react";
import type { Pane } from "./pane";

export const PaneContext = createContext<Pane | undefined>(undefined);

export function usePane(): Pane {
  const pane = useContext(PaneContext);
  if (!pane) throw new Error("usePane needs a PaneContext.");
  return pane;
}
