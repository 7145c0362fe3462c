/** What is not known about content controls, stored data and fields. The values are the likelier answers. */
export const FILL_UNKNOWNS = {
  /** `getContentControls()` lists date pickers too. */
  datePickersListed: true,
  /** A control that shows its placeholder gives that as its `text`. */
  placeholderReadAsText: true,
  /** Changing a property or a custom XML part changes the controls that are bound to it at once. */
  storeUpdatesControls: true,
  /** The cover page's part is found by its id; otherwise only by its namespace. */
  coverPageFoundById: true,
  /** `fields` lists the fields that lie in another's code or result. */
  nestedFieldsListed: true,
  /** Protection for forms lets an add-in fill content controls, as it lets the user. */
  formsProtectionAllowsControls: true,
};
