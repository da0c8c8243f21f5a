import { tidy, words, type Cell } from "@cadangan/files/values";
import type { ExtractColumn } from "@cadangan/scenario";

const SEX = ["sex gender jeniskelamin kelamin jk", "jnskelamin jkel lp insuredsex insuredgender sexinsured"];
const AGE = [
  "issueage age entryage ageatissue ageatentry usia umur usiamasuk umurmasuk usiaawal usiatertanggung",
  "ageissue ageentry issage ageatinception ageatcommencement inceptionage usiamsk usiasaatmasuk usiamulai usiaterbit umurawal",
];
const BIRTH = [
  "birthdate dateofbirth dob tanggallahir tgllahir",
  "birthday birthdt dtbirth datebirth insureddob insuredbirthdate tgllhr tgllahirtertanggung tanggallahirtertanggung",
];
const second = (tiers: readonly string[]): string[] =>
  tiers.map((names) =>
    names
      .split(" ")
      .flatMap((name) => [`${name}2`, `${name}kedua`, `${name}pasangan`, `second${name}`])
      .join(" "),
  );

/**
 * Each column, and the headings that mean it, without spaces or punctuation. Its own name comes first and wins over the rest
 * of the first list, which wins over the second. New headings go in the second, so that no file changes its reading.
 */
const HEADINGS: Readonly<Record<ExtractColumn, readonly string[]>> = {
  policy_id: [
    "policyid policy policyno policynumber id nomorpolis nopolis idpolis polis",
    "pointid modelpointid polid polno polnum policynum policyref contractid contractno contractnumber certificateno nopol nomerpolis nosertifikat",
  ],
  product: [
    "product producttype plan type produk jenisproduk jenisasuransi jenispolis",
    "productcode productid productname prodcode plancode planid planname plantype policytype insurancetype kodeproduk kdproduk kdprod namaproduk kodeplan kdplan tipeproduk",
  ],
  sex: [SEX[0]!, `${SEX[1]} sexcode gendercode kdjk kodejk`],
  issue_age: AGE,
  birth_date: BIRTH,
  issue_date: [
    "issuedate dateofissue startdate commencementdate tanggalterbit tglterbit tanggalmulai tglmulai tanggalpolis tanggalpenerbitan tanggalterbitpolis tanggalberlaku",
    "issuedt dateissued entrydate inceptiondate effectivedate policydate policystartdate policyissuedate riskcommencementdate riskdate tglpolis tglberlaku tglefektif tanggalefektif tglrisiko tanggalrisiko tglmulaiasuransi tanggalmulaiasuransi mulaiasuransi",
  ],
  duration_months: [
    "durationmonths",
    "durationmth durationmths durationinmonths monthsinforce elapsedmonths durasibulan",
  ],
  term: [
    "term policyterm termyears jangkawaktu jangka masapertanggungan masaasuransi",
    "polterm policytermy policytermyears benefitterm coverageterm coverterm coverageperiod insuranceterm masakontrak masaass",
  ],
  maturity_date: [
    "maturitydate",
    "dateofmaturity maturitydt expirydate enddate policyenddate tglakhir tanggalakhir tglberakhir tanggalberakhir tglakhirasuransi akhirasuransi tglhabiskontrak",
  ],
  premium_years: [
    "premiumyears premiumterm payterm premiumpayingterm masapremi masabayar masapembayaran masapembayaranpremi masabayarpremi lamapembayaran lamapembayaranpremi lamabayar tahunpremi",
    "paymentterm paymentyears paymentperiod premiumpaymentterm premiumpaymentperiod premiumpayingperiod premiumperiod premterm ppt mpp masabyr",
  ],
  sum_insured: [
    "suminsured sumassured faceamount uangpertanggungan up santunan",
    "sumassd basicsumassured basicsuminsured insuredamount amountinsured coverageamount facevalue faceamt sa updasar jup jumlahuangpertanggungan nilaipertanggungan",
  ],
  premium_frequency: [
    "premiumfrequency frequency premiummode frekuensi frekuensipremi frekuensibayar frekuensipembayaran frekuensipembayaranpremi carabayar carapembayaran",
    "paymentfrequency paymentfreq premiumfreq premfreq payfreq freq carabyr frekbayar",
  ],
  gross_premium: [
    "grosspremium premikotor premibruto",
    "annualpremium annualgrosspremium yearlypremium annualisedpremium annualizedpremium premitahunan",
  ],
  instalment_premium: [
    "instalmentpremium",
    "installmentpremium modalpremium premiuminstalment premiuminstallment premiangsuran angsuranpremi",
  ],
  deferral: ["deferral masatunda penundaan", "deferralyears defermentperiod deferralperiod"],
  policy_status: [
    "policystatus",
    "polstatus contractstatus inforcestatus statuscode statuspolis stspolis kdstatus kodestatus sts",
  ],
  policy_count: ["policycount", "polcount numberofpolicies noofpolicies numpolicies"],
  sex2: second(SEX),
  issue_age2: second(AGE),
  birth_date2: second(BIRTH),
  status: ["status lifestatus statushidup", "livesstatus"],
};

export const COLUMN_NAMES = Object.keys(HEADINGS) as ExtractColumn[];

const MEANINGS = new Map(
  COLUMN_NAMES.flatMap((name) =>
    HEADINGS[name].flatMap((list, tier) =>
      list.split(" ").map((key, k) => [key, { name, rank: tier + Math.sign(tier + k) }] as const),
    ),
  ),
);

/** A unit in brackets, as in "Sum insured (Rp)", is not part of the name, unless it scales the column. */
export const keyOf = (cell: Cell): string =>
  words(tidy(cell).replace(/\((rp\.?|idr|usd|years?|tahun|thn|l\/p|m\/f|[dmy/-]+)\)/i, "")).replaceAll(" ", "");

/** The column that a heading stands for. A lower rank is surer, and 0 is the column's own name. */
export const meaningOf = (cell: Cell): { name: ExtractColumn; rank: number } | undefined => MEANINGS.get(keyOf(cell));
