import type { Language } from "@cadangan/core";
import { styleFor } from "@cadangan/report";
import type { Scenario } from "@cadangan/scenario";
import type { VNode } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { StyleContext } from "./language";
import { lazily } from "./parts/lazily";
import { Switch } from "./parts/switch";
import { examples } from "./policy/examples";
import { PolicyView } from "./policy/policy-view";
import { useStored } from "./stored";
import { useScenario } from "./use-scenario";

const TablesView = lazily(async () => (await import("./tables/tables-view")).TablesView);
const BookView = lazily(async () => (await import("./book/book-view")).BookView);

const browserLanguage = (): Language =>
  /^(id|in)\b/.test(navigator.languages.find((tag) => /^(id|in|en)\b/.test(tag)) ?? "") ? "id" : "en";

export function App(): VNode {
  const [language, setLanguage] = useStored<Language>("language", browserLanguage(), "localStorage");
  const [theme, setTheme] = useStored<"light" | "dark" | "">("theme", "", "localStorage");
  const [view, setView] = useStored<"policy" | "tables" | "book">("view", "policy");
  const style = useMemo(() => styleFor({ language }), [language]);
  const { say } = style;
  const state = useScenario(
    () => examples[0]!.open(language),
    () => setView("policy"),
  );
  useLayoutEffect(() => {
    document.documentElement.lang = language;
    document.documentElement.style.colorScheme = theme;
  }, [language, theme]);

  const isDark = (): boolean => (theme ? theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches);
  const use = (scenario: Scenario): void => {
    state.setScenario(scenario);
    setView("policy");
    scrollTo(0, 0);
  };
  return (
    <StyleContext.Provider value={style}>
      <header>
        <h1>Cadangan</h1>
        <nav aria-label={say("Views", "Tampilan")}>
          <Switch
            value={view}
            onChange={setView}
            options={[
              ["policy", say("Policy", "Polis")],
              ["tables", say("Tables and models", "Tabel dan model")],
              ["book", say("Book", "Portofolio")],
            ]}
          />
        </nav>
        <div class="row settings">
          <button
            type="button"
            lang={language === "en" ? "id" : "en"}
            onClick={() => setLanguage(language === "en" ? "id" : "en")}
          >
            {say("Indonesia", "English")}
          </button>
          <button
            type="button"
            aria-label={say("Light or dark", "Terang atau gelap")}
            title={say("Light or dark", "Terang atau gelap")}
            onClick={() => setTheme(isDark() ? "light" : "dark")}
          >
            <svg viewBox="0 0 16 16" width="16" height="16" aria-hidden="true">
              <circle cx="8" cy="8" r="6.5" fill="none" stroke="currentColor" stroke-width="1.5" />
              <path d="M8 1.5a6.5 6.5 0 0 1 0 13z" fill="currentColor" />
            </svg>
          </button>
        </div>
      </header>
      <main>
        {view === "policy" && <PolicyView {...state} />}
        <TablesView shown={view === "tables"} scenario={state.scenario} onUse={use} />
        <BookView shown={view === "book"} />
      </main>
      <footer>
        {say(
          "Everything is computed on this device, and nothing is sent anywhere. These are classical reserves, not statutory valuations under OJK rules.",
          "Semua dihitung di perangkat ini dan tidak ada data yang dikirim. Ini cadangan klasik, bukan valuasi menurut peraturan OJK.",
        )}
      </footer>
    </StyleContext.Provider>
  );
}
