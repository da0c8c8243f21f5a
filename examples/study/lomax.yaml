# A law from its formula: S(x) is the chance of reaching age x.
title: Endowment under the Lomax law
judul: Asuransi dwiguna dengan hukum Lomax
lives:
  - age: 35
    mortality: { law: formula, survival: "(1 + x/b)^-nu", parameters: { b: 800, nu: 5 } }
interest: 5%
contract: { type: endowment, term: 20, sumInsured: 100000000 }
methods: [net, fpt]
