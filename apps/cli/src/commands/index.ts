import type { CommandSpec, Flag } from "../command";

export const LANGUAGE_FLAG: Flag = [
  "--lang <en|id>",
  {
    en: "English or Indonesian (default: from the locale)",
    id: "bahasa Inggris atau Indonesia (bawaan: menurut lokal)",
  },
];

const FORMAT: Flag = [
  "--format <name>",
  {
    en: "table (default), json, csv, markdown, latex or html",
    id: "table (bawaan), json, csv, markdown, latex, atau html",
  },
];
const CSV_STYLE: Flag = [
  "--csv-style <style>",
  {
    en: "comma (default), or semicolon with decimal commas, for Excel set to Indonesian",
    id: "comma (bawaan), atau semicolon: titik koma dan koma desimal, untuk Excel berbahasa Indonesia",
  },
];
const OUTPUT: Flag[] = [
  FORMAT,
  [
    "--out <file>",
    {
      en: "write a file: .txt, .json, .csv, .md, .tex, .html, .docx, .xlsx or .svg",
      id: "tulis ke berkas: .txt, .json, .csv, .md, .tex, .html, .docx, .xlsx, atau .svg",
    },
  ],
  ["--decimals <n>", { en: "round amounts to this many decimals", id: "bulatkan jumlah ke sekian desimal" }],
  CSV_STYLE,
];
const CHART: Flag = [
  "--chart <name>",
  {
    en: "for .svg, only this chart: reserves, gap or fan",
    id: "untuk .svg, hanya grafik ini: reserves, gap, atau fan",
  },
];

const POLICY: Flag[] = [
  [
    "--age <years>",
    { en: "age at issue; repeat for each life", id: "usia saat polis terbit; ulangi untuk tiap tertanggung" },
    "repeats",
  ],
  [
    "--mortality <table>",
    {
      en: 'a built-in table, a file, or a law such as gompertz:B=0.001,c=1.059 or "formula:survival=(1+x/b)^-nu,b=80,nu=5"; repeat for each life',
      id: 'tabel bawaan, berkas, atau hukum seperti gompertz:B=0.001,c=1.059 atau "formula:survival=(1+x/b)^-nu,b=80,nu=5"; ulangi untuk tiap tertanggung',
    },
    "repeats",
  ],
  ["--status <name>", { en: "joint (default) or last-survivor", id: "joint (bawaan) atau last-survivor" }],
  [
    "--dependence <copula>",
    {
      en: "for two lives: clayton:theta=2, gumbel:tau=0.3,applied=yearly, frank:theta=3.4 or none",
      id: "untuk dua tertanggung: clayton:theta=2, gumbel:tau=0.3,applied=yearly, frank:theta=3.4, atau none",
    },
  ],
  [
    "--interest <rate>",
    {
      en: "5%, 0.05, or a model such as vasicek:r0=5%,speed=0.5,mean=6%,sigma=0.01",
      id: "5%, 0.05, atau model seperti vasicek:r0=5%,speed=0.5,mean=6%,sigma=0.01",
    },
  ],
  [
    "--type <product>",
    {
      en: "whole-life, term, endowment, pure-endowment or annuity",
      id: "whole-life (seumur hidup), term (berjangka), endowment (dwiguna), pure-endowment (dwiguna murni), atau annuity (anuitas)",
    },
  ],
  ["--term <years>", { en: "years of cover", id: "jangka waktu pertanggungan" }],
  [
    "--premium-years <years>",
    { en: "years of premiums (default: the term)", id: "masa pembayaran premi (bawaan: sepanjang jangka waktu)" },
  ],
  [
    "--sum-insured <amount>",
    {
      en: "the sum insured, or an annuity's yearly payment",
      id: "uang pertanggungan, atau pembayaran tahunan anuitas",
    },
  ],
  [
    "--benefit-timing <when>",
    {
      en: "end-of-year (default) or moment-of-death",
      id: "end-of-year (akhir tahun, bawaan) atau moment-of-death (saat kematian)",
    },
  ],
  [
    "--premium-frequency <n>",
    { en: "1 (default), 2, 4, 12 or continuous", id: "1 (bawaan), 2, 4, 12, atau continuous" },
  ],
  ["--gross-premium <amount>", { en: "the premium charged, a year", id: "premi kotor per tahun" }],
  [
    "--deferral <years>",
    { en: "years before cover or an annuity starts", id: "masa tunda sebelum perlindungan atau anuitas dimulai" },
  ],
  [
    "--currency <sign>",
    {
      en: "the sign before amounts, such as Rp, USD or none (default: Rp in Indonesian)",
      id: "lambang mata uang, misalnya Rp, USD, atau none (bawaan: Rp)",
    },
  ],
  [
    "--method <name>",
    {
      en: "net (default), illinois, new-jersey, zillmer:ofSumInsured=3% and so on; repeat for more",
      id: "net (bawaan), illinois, new-jersey, zillmer:ofSumInsured=3%, dan lainnya; ulangi untuk menambah",
    },
    "repeats",
  ],
];
const SCENARIO = [
  "[scenario]",
  {
    en: "a YAML or JSON file, or - for standard input; flags override it",
    id: "berkas YAML atau JSON, atau - untuk masukan standar; opsi menimpanya",
  },
] as const;

const SHEET: Flag = [
  "--sheet <name>",
  { en: "a workbook's sheet, by name or number", id: "lembar buku kerja, menurut nama atau nomor" },
];
const COLUMN: Flag = [
  "--column <name>",
  {
    en: "the column of rates, by heading, letter or number",
    id: "kolom yang dibaca, menurut judul, huruf, atau nomor",
  },
];
const DECIMAL_MARK: Flag = [
  "--decimal-mark <mark>",
  {
    en: "point or comma, if the file does not show it",
    id: "point (titik) atau comma (koma), jika tidak jelas dari berkas",
  },
];
const DATE_ORDER: Flag = [
  "--date-order <order>",
  {
    en: "day-first or month-first, if the file does not show it",
    id: "day-first (hari dulu) atau month-first (bulan dulu), jika tidak jelas dari berkas",
  },
];
const TABLE_CHOICE: Flag[] = [
  SHEET,
  COLUMN,
  ["--sex <sex>", { en: "male or female", id: "male (laki-laki) atau female (perempuan)" }],
  ["--year <year>", { en: "the calendar year, where several are stacked", id: "tahun kalender, jika ada beberapa" }],
  ["--part <n>", { en: "one of several other stacked tables", id: "salah satu dari beberapa tabel bertumpuk lainnya" }],
  [
    "--issue-age <age>",
    { en: "for a select table: an issue age, or ultimate", id: "untuk tabel seleksi: usia masuk, atau ultimate" },
  ],
  [
    "--kind <kind>",
    { en: "what the column holds: q, p, l, per-mille or percent", id: "isi kolom: q, p, l, per-mille, atau percent" },
  ],
  [
    "--select-by <rows>",
    {
      en: "a select table's rows: issue-age or attained-age",
      id: "baris tabel seleksi: issue-age (usia masuk) atau attained-age (usia dicapai)",
    },
  ],
  DECIMAL_MARK,
];
const TABLE_HELP = {
  en: "a built-in table, a file, or - for standard input",
  id: "tabel bawaan, berkas, atau - untuk masukan standar",
};

const FLAGS_ALONE =
  "--age 30 --mortality tmi-2019-male --interest 5% --type endowment --term 20 --sum-insured 100000000";

export const commands: readonly CommandSpec[] = [
  {
    name: "reserve",
    summary: {
      en: "Premiums and reserves by year, one column a method",
      id: "Premi dan cadangan per tahun, satu kolom tiap metode",
    },
    argument: SCENARIO,
    flags: [...POLICY, ...OUTPUT, CHART],
    examples: [
      `reserve ${FLAGS_ALONE} --premium-years 10 --method net --method illinois`,
      `reserve ${FLAGS_ALONE} --method zillmer:ofSumInsured=3%,years=5 --out reserves.xlsx`,
    ],
    load: () => import("./reserve"),
  },
  {
    name: "explain",
    summary: { en: "The same result as a worked solution", id: "Hasil yang sama beserta langkah pengerjaannya" },
    argument: SCENARIO,
    flags: [
      [
        "--year <t>",
        {
          en: "the year whose reserve and profit are worked in full (default: 1)",
          id: "tahun yang cadangan dan labanya dikerjakan lengkap (bawaan: 1)",
        },
      ],
      ...POLICY,
      ...OUTPUT,
      CHART,
    ],
    examples: [
      `explain ${FLAGS_ALONE} --method illinois --year 5`,
      `explain ${FLAGS_ALONE} --lang id --out solution.html`,
    ],
    load: () => import("./explain"),
  },
  {
    name: "sensitivity",
    summary: {
      en: "Compare reserves across ages, rates or any other setting",
      id: "Bandingkan cadangan antarusia, suku bunga, atau isian lain",
    },
    argument: SCENARIO,
    flags: [
      [
        "--vary <setting=values>",
        {
          en: "such as interest=4%/5%/6%, age=20..60+5 or interest.sigma=0.01/0.02; repeat for more",
          id: "misalnya interest=4%/5%/6%, age=20..60+5, atau interest.sigma=0.01/0.02; ulangi untuk menambah",
        },
        "repeats",
      ],
      [
        "--year <t>",
        {
          en: "the year of the two-way tables (default: 10, or half a shorter term)",
          id: "tahun untuk tabel dua arah (bawaan: 10, atau separuh jangka waktu yang lebih pendek)",
        },
      ],
      ...POLICY,
      ...OUTPUT,
      [
        CHART[0],
        {
          en: "for .svg, only the chart of the method with this label",
          id: "untuk .svg, hanya grafik metode berlabel ini",
        },
      ],
    ],
    examples: [
      "sensitivity examples/study/endowment.yaml --vary interest=4%/5%/6% --vary age=25/35/45",
      "sensitivity examples/study/endowment.yaml --vary mortality=tmi-2019-male/tmi-2019-female --out sexes.html",
    ],
    load: () => import("./sensitivity"),
  },
  {
    name: "check",
    summary: {
      en: "Find the likely reason why your reserves differ from ours",
      id: "Cari dugaan penyebab cadangan Anda berbeda dari hasil kami",
    },
    argument: SCENARIO,
    flags: [
      [
        "--against <file>",
        {
          en: "your reserves, as CSV or a workbook (default: the scenario's compareWith)",
          id: "cadangan Anda, dalam CSV atau buku kerja (bawaan: compareWith pada skenario)",
        },
      ],
      SHEET,
      [
        COLUMN[0],
        {
          en: "only this column, by heading, letter or number",
          id: "hanya kolom ini, menurut judul, huruf, atau nomor",
        },
      ],
      DECIMAL_MARK,
      ...POLICY,
      ...OUTPUT,
    ],
    examples: ["check examples/study/endowment.yaml --against examples/study/my-reserves.csv"],
    load: () => import("./check"),
  },
  {
    name: "project",
    summary: {
      en: "Expected cash flows, best-estimate reserves and profit tests",
      id: "Harapan arus kas, cadangan estimasi terbaik, dan uji laba",
    },
    argument: SCENARIO,
    flags: [
      ["--monthly", { en: "give the cash flows by month", id: "tampilkan arus kas per bulan" }],
      ...POLICY,
      ...OUTPUT,
      [
        CHART[0],
        {
          en: "for .svg, only this chart: cash-flows or signature",
          id: "untuk .svg, hanya grafik ini: cash-flows atau signature",
        },
      ],
    ],
    examples: [
      "project examples/projection/profit-test.yaml",
      "project examples/projection/profit-test.yaml --out profit.xlsx",
    ],
    load: () => import("./project"),
  },
  {
    name: "table",
    summary: {
      en: "A life table: q, l, d, life expectancy and commutation columns",
      id: "Tabel mortalitas: q, l, d, harapan hidup, dan kolom komutasi",
    },
    argument: ["[table]", TABLE_HELP],
    flags: [
      ["--list", { en: "name the built-in tables", id: "tampilkan daftar tabel bawaan" }],
      [
        "--interest <rate>",
        { en: "add commutation columns at this rate", id: "tambahkan kolom komutasi pada suku bunga ini" },
      ],
      ...TABLE_CHOICE,
      ...OUTPUT,
    ],
    examples: ["table --list", "table tmi-2019-female --interest 3.5%"],
    load: () => import("./table"),
  },
  {
    name: "fit",
    summary: { en: "Fit a mortality law to a table", id: "Estimasi parameter hukum mortalitas dari sebuah tabel" },
    argument: ["<table>", TABLE_HELP],
    flags: [
      ["--law <name>", { en: "gompertz, makeham, weibull or formula", id: "gompertz, makeham, weibull, atau formula" }],
      ["--survival <formula>", { en: "for formula: S(x), in quotes", id: "untuk formula: S(x), dalam tanda petik" }],
      [
        "--force <formula>",
        { en: "for formula: the force, in place of S(x)", id: "untuk formula: laju kematian, pengganti S(x)" },
      ],
      [
        "--start <name=value>",
        {
          en: "for formula: a parameter's starting value; repeat for each",
          id: "untuk formula: nilai awal parameter; ulangi untuk tiap parameter",
        },
        "repeats",
      ],
      ["--omega <age>", { en: "for formula: the limiting age", id: "untuk formula: usia batas" }],
      [
        "--ages <from-to>",
        {
          en: "the ages to fit (default: 30-90; all for moments)",
          id: "rentang usia (bawaan: 30-90; semua untuk moments)",
        },
      ],
      [
        "--estimator <name>",
        {
          en: "likelihood (default), log-least-squares or moments",
          id: "likelihood (bawaan), log-least-squares, atau moments",
        },
      ],
      ["--given-a <value>", { en: "hold Makeham's A at this value", id: "tetapkan A Makeham pada nilai ini" }],
      [
        "--lives <n>",
        {
          en: "the number of lives behind the table, for a p-value",
          id: "banyaknya orang di balik tabel, untuk nilai-p",
        },
      ],
      ...TABLE_CHOICE,
      ...OUTPUT,
    ],
    examples: [
      "fit tmi-2019-male --law makeham --ages 30-90",
      "fit tmi-2019-female --law gompertz --out fit.svg",
      'fit tmi-2019-male --law formula --survival "exp(-(x/s)^k)" --start s=80 --start k=5',
    ],
    load: () => import("./fit"),
  },
  {
    name: "calibrate",
    summary: { en: "Fit an interest model to a history of rates", id: "Kalibrasi model bunga pada riwayat suku bunga" },
    argument: [
      "<file>",
      { en: "dates and rates, or - for standard input", id: "tanggal dan suku bunga, atau - untuk masukan standar" },
    ],
    flags: [
      ["--model <name>", { en: "rendleman-bartter, vasicek or cir", id: "rendleman-bartter, vasicek, atau cir" }],
      [
        "--from <date>",
        {
          en: "the first year, month or day, such as 2006-01",
          id: "tahun, bulan, atau tanggal pertama, misalnya 2006-01",
        },
      ],
      ["--to <date>", { en: "the last one, inclusive", id: "yang terakhir, ikut dihitung" }],
      [
        "--unit <unit>",
        {
          en: "percent or fraction, if the file does not show it",
          id: "percent (persen) atau fraction (pecahan), jika tidak jelas dari berkas",
        },
      ],
      SHEET,
      COLUMN,
      [
        "--part <name>",
        { en: "one of several stacked series, such as a tenor", id: "salah satu deret yang bertumpuk, misalnya tenor" },
      ],
      DATE_ORDER,
      DECIMAL_MARK,
      ...OUTPUT,
    ],
    examples: ["calibrate examples/rates.csv --model vasicek --from 2012-01 --to 2021-12"],
    load: () => import("./calibrate"),
  },
  {
    name: "simulate",
    summary: {
      en: "The distribution of the loss, over random deaths and interest",
      id: "Distribusi kerugian, dengan kematian dan bunga acak",
    },
    argument: SCENARIO,
    flags: [
      ["--paths <n>", { en: "how many paths (default: 100000)", id: "banyaknya lintasan (bawaan: 100000)" }],
      [
        "--seed <n>",
        {
          en: "repeat an earlier run (default: one is picked and shown)",
          id: "ulangi simulasi sebelumnya (bawaan: dipilih lalu ditampilkan)",
        },
      ],
      [
        "--lives <n>",
        {
          en: "identical policies on each path (default: 1)",
          id: "banyaknya polis serupa pada tiap lintasan (bawaan: 1)",
        },
      ],
      [
        "--premiums <label>",
        {
          en: "the method whose premiums are charged (default: the first)",
          id: "metode yang preminya dipakai (bawaan: yang pertama)",
        },
      ],
      ...POLICY,
      ...OUTPUT,
    ],
    examples: [
      `simulate ${FLAGS_ALONE} --seed 1`,
      "simulate examples/makeham-rendleman-bartter.yaml --paths 20000 --lives 1000 --seed 1",
    ],
    load: () => import("./simulate"),
  },
  {
    name: "portfolio",
    summary: { en: "Value a book of policies at a date", id: "Hitung cadangan seluruh portofolio pada suatu tanggal" },
    argument: [
      "<file>",
      {
        en: "CSV or a workbook with one policy a row, or - for standard input",
        id: "CSV atau buku kerja dengan satu polis tiap baris, atau - untuk masukan standar",
      },
    ],
    flags: [
      [
        "--basis <file>",
        {
          en: "mortality, interest and methods, as YAML or JSON",
          id: "mortalitas, bunga, dan metode, dalam YAML atau JSON",
        },
      ],
      [
        "--suggest",
        {
          en: "print a draft basis for this file, and value nothing",
          id: "tampilkan draf basis untuk berkas ini, tanpa menghitung",
        },
      ],
      ["--by <heading>", { en: "also give totals by this column", id: "berikan juga jumlah menurut kolom ini" }],
      [
        "--threads <n>",
        {
          en: "for a large file (default: the cores, up to 4)",
          id: "untuk berkas besar (bawaan: sebanyak inti, paling banyak 4)",
        },
      ],
      ["--date <date>", { en: "the valuation date, such as 2026-12-31", id: "tanggal valuasi, misalnya 2026-12-31" }],
      [
        "--out <file>",
        {
          en: "each policy's reserves: .csv, .xlsx, or - for standard output",
          id: "cadangan tiap polis: .csv, .xlsx, atau - untuk keluaran standar",
        },
      ],
      [
        "--rejects <file>",
        {
          en: "the rejected rows (default: beside --out, ending in .rejects.csv)",
          id: "baris yang ditolak (bawaan: di samping --out, berakhiran .rejects.csv)",
        },
      ],
      [
        "--summary <file>",
        {
          en: "also write the summary to a file, such as summary.docx",
          id: "tulis juga ringkasannya ke berkas, misalnya ringkasan.docx",
        },
      ],
      [
        "--cash-flows <file>",
        {
          en: "the whole book's best-estimate cash flows by month: .csv or .xlsx",
          id: "arus kas estimasi terbaik seluruh portofolio per bulan: .csv atau .xlsx",
        },
      ],
      SHEET,
      DATE_ORDER,
      DECIMAL_MARK,
      [FORMAT[0], { en: `the summary's format: ${FORMAT[1].en}`, id: `format ringkasan: ${FORMAT[1].id}` }],
      ["--decimals <n>", { en: "overrides the basis's decimals", id: "menimpa decimals pada basis" }],
      CSV_STYLE,
    ],
    examples: [
      "portfolio examples/book.csv --basis examples/basis.yaml --date 2026-12-31 --out reserves.csv",
      "portfolio examples/extract.csv --suggest",
    ],
    load: () => import("./portfolio"),
  },
  {
    name: "serve",
    summary: { en: "Serve the web app on this computer", id: "Jalankan aplikasi web di komputer ini" },
    flags: [
      [
        "--port <n>",
        { en: "the port (default: 1941; 0 picks a free one)", id: "nomor porta (bawaan: 1941; 0 memilih yang kosong)" },
      ],
    ],
    examples: ["serve --port 8080"],
    load: () => import("./serve"),
  },
];
