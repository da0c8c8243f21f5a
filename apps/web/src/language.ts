import { styleFor, type Style } from "@cadangan/report";
import { createContext } from "preact";
import { useContext } from "preact/hooks";

export const StyleContext = createContext<Style>(styleFor());

/** The reader's language, and its words and numbers. */
export const useStyle = (): Style => useContext(StyleContext);
