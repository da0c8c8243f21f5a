title: Profit test of a 10-year endowment
judul: Uji laba asuransi dwiguna 10 tahun
lives:
  - { age: 35, mortality: tmi-2019-male }
interest: 5%
contract:
  type: endowment
  term: 10
  sumInsured: 100000000
  grossPremium: 9200000
methods: [net, fpt]
surrender: { method: fpt, ofReserve: [0, 60%, 80%, 90%] }
experience:
  mortality: 80%
  interest: 6.5%
  lapses: [15%, 10%, 5%]
  expenses:
    initial: { fixed: 1500000 }
    yearly: { fixed: 150000, ofPremium: 2% }
    claim: 500000
  inflation: 3%
  commission: [40%, 10%, 0]
  riskDiscount: 12%
  shocks:
    with-margin: { mortality: 10%, lapses: -20%, expenses: 10%, interest: -0.5% }
