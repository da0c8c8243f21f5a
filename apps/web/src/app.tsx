import type { Language } from "@cadangan/core";
import { styleFor } from "@cadangan/report";
import type { VNode } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { KeptContext, useTableStore } from "./kept-tables";
import { StyleContext } from "./language";
import { lazily } from "./parts/lazily";
import { PolicyView } from "./policy/policy-view";
import { useStored } from "./stored";
import type { TablesPart } from "./tables/tables-view";
import { tasks, useWork, type Task } from "./work";

const TablesView = lazily(async () => (await import("./tables/tables-view")).TablesView);
const BookView = lazily(async () => (await import("./book/book-view")).BookView);

const browserLanguage = (): Language =>
  /^(id|in)\b/.test(navigator.languages.find((tag) => /^(id|in|en)\b/.test(tag)) ?? "") ? "id" : "en";

export function App(): VNode {
  const [language, setLanguage] = useStored<Language>("language", browserLanguage());
  const [theme, setTheme] = useStored<"light" | "dark" | "">("theme", "");
  const [part, setPart] = useStored<TablesPart>("tables-part", "mortality");
  const style = useMemo(() => styleFor({ language }), [language]);
  const { say } = style;
  const work = useWork();
  const kept = useTableStore(() => (setPart("mortality"), work.goTo("estimate")));
  useLayoutEffect(() => {
    document.documentElement.lang = language;
    document.documentElement.style.colorScheme = theme;
  }, [language, theme]);

  const isDark = (): boolean => (theme ? theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches);
  const names: Record<Task, string> = {
    reserve: say("Work out a reserve", "Cadangan premi"),
    compare: say("Compare cases", "Bandingkan kasus"),
    check: say("Check my figures", "Periksa angka saya"),
    profit: say("Test profit", "Uji laba produk"),
    book: say("Value a book", "Hitung portofolio"),
    estimate: say("Tables and estimates", "Tabel dan estimasi"),
  };
  return (
    <StyleContext.Provider value={style}>
      <header>
        <h1>Cadangan</h1>
        <p class="purpose">
          {say(
            "Life-insurance premium reserves, with every step shown.",
            "Cadangan premi asuransi jiwa, lengkap dengan langkahnya.",
          )}
        </p>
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
        <nav aria-label={say("Tasks", "Tugas")}>
          {tasks.map((task) => (
            <button
              type="button"
              key={task}
              aria-current={task === work.task ? "page" : undefined}
              onClick={() => work.goTo(task)}
            >
              {names[task]}
            </button>
          ))}
        </nav>
      </header>
      <main>
        <KeptContext.Provider value={kept}>
          {work.task !== "book" && work.task !== "estimate" && <PolicyView work={work} />}
          <TablesView shown={work.task === "estimate"} work={work} part={part} setPart={setPart} />
          <BookView shown={work.task === "book"} />
        </KeptContext.Provider>
      </main>
      <footer>
        {say(
          "Everything is computed on this device, and nothing is sent anywhere. After one visit it works with no network. These are not statutory valuations under OJK rules.",
          "Semua dihitung di perangkat ini dan tidak ada data yang dikirim. Setelah sekali dibuka, aplikasi ini bekerja tanpa jaringan. Hasilnya bukan valuasi menurut peraturan OJK.",
        )}{" "}
        <a href="./THIRD-PARTY-NOTICES.txt">{say("Licences", "Lisensi")}</a>
      </footer>
    </StyleContext.Provider>
  );
}
