# Rinawati and Hasriati, "Cadangan Zillmer Berdasarkan Distribusi Makeham dengan Menggunakan
# Tingkat Bunga Model Rendleman-Bartter".
formatVersion: 1
title: Term insurance with Rendleman-Bartter interest
judul: Asuransi berjangka dengan bunga Rendleman-Bartter
lives:
  - age: 55
    mortality: { law: makeham, A: 0.0005, B: 0.002752966582, c: 1.044763345 }
# This gives expected values. Add `path: 1` to follow one random path, as the paper does.
interest: { model: rendleman-bartter, r0: 0.025, mu: 0.0378, sigma: 0.276 }
contract:
  type: term
  term: 15
  premiumYears: 10
  sumInsured: 50000000
methods:
  - net
  - { method: zillmer, ofSumInsured: 2.5%, years: 8 }
