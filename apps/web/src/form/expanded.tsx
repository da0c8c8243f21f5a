import type { ComponentChildren, VNode } from "preact";
import { useContext } from "preact/hooks";
import { DraftContext, useValue, withValue, type Path } from "./draft";

/** Shows a name, such as `illinois`, to its fields as the object that it is short for. */
export function Expanded({
  path,
  nameKey,
  children,
}: {
  path: Path;
  nameKey: string;
  children: ComponentChildren;
}): VNode {
  const draft = useContext(DraftContext);
  const [value] = useValue(path);
  const data = typeof value === "string" ? withValue(draft.data, path, { [nameKey]: value }) : draft.data;
  return <DraftContext.Provider value={{ ...draft, data }}>{children}</DraftContext.Provider>;
}
