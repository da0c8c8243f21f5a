# A Universitas Brawijaya thesis on the New Jersey method for endowment insurance.
formatVersion: 1
title: New Jersey endowment, 30 years
judul: Asuransi dwiguna 30 tahun metode New Jersey
lives:
  - { age: 30, mortality: cso-1941 }
interest: 2.5%
contract:
  type: endowment
  term: 30
  sumInsured: 1000000
  grossPremium: 30000 # New Jersey's test needs it above 1.5 times the cost of a year's cover
methods:
  - new-jersey
