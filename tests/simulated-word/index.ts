export { type Platform, PLATFORMS } from "./profiles";
export { type Options, type Position, SimulatedWord } from "./simulated-word";
export { ALL_OFF, ALL_ON, UNKNOWNS, type Unknowns } from "./unknowns";
