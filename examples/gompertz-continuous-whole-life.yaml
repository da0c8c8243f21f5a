# Hudori, Ruswandi and Widiarti (2012), "Pendekatan Distribusi Gompertz pada Cadangan Asuransi Jiwa
# untuk Metode Zillmer dan Illinois".
formatVersion: 1
title: Continuous whole life under Gompertz's law
judul: Asuransi seumur hidup kontinu dengan hukum Gompertz
lives:
  - age: 25
    mortality: { law: gompertz, B: 0.001, c: 1.059 }
interest: 6%
contract:
  type: whole-life # the paper also values 10-year term, endowment and pure-endowment policies
  premiumYears: 10
  sumInsured: 10000
  benefitTiming: moment-of-death
  premiumFrequency: continuous
methods:
  - net
  - { method: zillmer, ofSinglePremium: 5% }
  # The paper has its own Illinois allowance, and applies it without the eligibility test.
  - { method: illinois, variant: short-cap, force: true }
