mortality: { male: tmi-2019-male, female: tmi-2019-female }
interest: 1%
benefitTiming: moment-of-death
extract:
  defaults: { product: term, premium_frequency: 12, duration_months: 0 }
experience:
  lapses: [10%, 8%, 6%, 4%, 2%]
  commission: [100%, 0]
  inflation: 1%
  expenses: { initial: { fixed: 300 }, yearly: { fixed: 60 } }
