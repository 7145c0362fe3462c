import { fail } from "../errors";
import type { Spanning } from "../model/range";
import { childShapes, type Shape, shapesIn, shapeStory, textBoxOf } from "../model/shapes";
import { type Area, child, children, getFirst, type Members, method, onText, orNullObject, value } from "./members";

const SET = "Desktop 1.2";

function filterBy(key: "type" | "name" | "id") {
  return method(
    SET,
    "ShapeCollection",
    (items: () => Shape[], wanted: unknown[]) => () => items().filter((shape) => wanted.includes(shape[key])),
  );
}

function asContainer(type: "Group" | "Canvas") {
  return (shape: Shape) => (shape.type === type ? shape : fail("GeneralException", `The shape is not a ${type}.`));
}

function hasText(shape: Shape): boolean {
  return (textBoxOf(shape)?.descendants("w:r").length ?? 0) > 0;
}

const container: Members = {
  id: value<Shape>(SET, ({ id }) => id),
  shapes: children(SET, "Shape", childShapes),
};

export const shapes: Area = {
  ...onText({ shapes: children<Spanning>(SET, "Shape", ({ span }) => shapesIn(span)) }),
  ShapeCollection: {
    ...getFirst(SET, "Shape"),
    ...orNullObject(
      "getById",
      method(SET, "Shape", (items: () => Shape[], id) => items().find((shape) => shape.id === id)),
    ),
    getByIds: filterBy("id"),
    getByNames: filterBy("name"),
    getByTypes: filterBy("type"),
  },
  Shape: {
    id: container.id!,
    name: value<Shape>(SET, ({ name }) => name),
    type: value<Shape>(SET, ({ type }) => type),
    isChild: value<Shape>(SET, ({ parent }) => parent !== undefined),
    body: child(SET, "Body", shapeStory),
    textFrame: child(SET, "TextFrame", (shape) => shape),
    shapeGroup: child(SET, "ShapeGroup", asContainer("Group")),
    canvas: child(SET, "Canvas", asContainer("Canvas")),
  },
  TextFrame: { hasText: value(SET, hasText) },
  ShapeGroup: container,
  Canvas: container,
};
