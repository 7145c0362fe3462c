import type { Notice, RibbonApp } from "./app";

export interface RibbonAction {
  /** Named in installed manifests and in users' own key bindings, so it never changes. */
  id: string;
  label: string;
  /** A shorter name, which the command box takes too. */
  alsoCalled?: string;
  /** The button's tooltip. */
  description: string;
  /** A drawing in assets/, without its extension. An item of a menu has none. */
  icon?: string;
  /** Pressed with `SHORTCUT_MODIFIERS`. One of A-Z, 0-9, "-", "_", "+". */
  key?: string;
  /** It waits for the one before, where otherwise it is refused: a key may be pressed several times in a row. */
  linesUp?: boolean;
  /** The pane is opened before `perform`. */
  opensPane?: boolean;
  /** The action without one opens the pane. Resolving to no notice says that the result speaks for itself. */
  perform?(app: RibbonApp): Promise<Notice | undefined>;
}

export interface RibbonGroup {
  id: string;
  label: string;
  icon: string;
  actions: readonly RibbonAction[];
  /** Drop-down lists, after the buttons. */
  menus?: readonly RibbonMenu[];
}

export interface RibbonMenu extends Omit<RibbonGroup, "menus"> {
  description: string;
}
