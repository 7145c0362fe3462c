import { InputError } from "../../core/errors";

/** Where Word would print "Error!" in the document. The field should stay as it is and be reported. */
export class SwitchError extends InputError {}
