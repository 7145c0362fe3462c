export { DocumentStorage, type CarriedSettings } from "./document-storage";
export { PaneStorage } from "./pane-storage";
