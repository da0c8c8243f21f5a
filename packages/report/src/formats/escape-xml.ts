const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

export const escapedXml = (text: string): string => text.replace(/[&<>"]/g, (mark) => ENTITIES[mark]!);
