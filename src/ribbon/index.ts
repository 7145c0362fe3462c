export type { Notice, RibbonApp } from "./app";
export { registerRibbonActions } from "./register";
