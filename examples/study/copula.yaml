# Two lives tied by a copula. With applied: yearly, it joins each year's chances instead.
title: Joint-life endowment with a Clayton copula
judul: Asuransi dwiguna joint life dengan copula Clayton
lives:
  - { age: 40, mortality: tmi-2019-male }
  - { age: 37, mortality: tmi-2019-female }
status: joint
dependence: { copula: clayton, theta: 2, applied: from-issue }
interest: 5%
contract: { type: endowment, term: 20, sumInsured: 100000000 }
methods: [net, fpt]
