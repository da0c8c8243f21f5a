import { render } from "preact";
import { App } from "./app";
import "./styles.css";

render(<App />, document.getElementById("app")!);

// Everything else is fetched after the first view, for use with no network. A page on plain http has no service worker.
if (import.meta.env.PROD)
  addEventListener("load", () => void navigator.serviceWorker?.register("./offline.js").catch(() => undefined));
