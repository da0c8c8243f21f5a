# Chandra, Widana and Wijayakusuma, "Penerapan Metode Zillmer dan Illinois pada Perhitungan
# Cadangan Premi Asuransi Joint Life".
formatVersion: 1
title: Joint-life endowment, 15 years
judul: Asuransi dwiguna joint life 15 tahun
lives: # the policy pays at the first death
  - { age: 33, mortality: tmi-2019-male }
  - { age: 29, mortality: tmi-2019-female }
interest: 3.5% # the paper does not state its rate; this one gives its figures
contract:
  type: endowment
  term: 15
  premiumYears: 10
  sumInsured: 1130000000
methods:
  - net
  - { method: zillmer, amount: 10000000 } # or ofSumInsured, or ofSinglePremium
  - illinois
