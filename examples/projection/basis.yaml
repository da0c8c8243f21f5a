# For examples/book.csv. The assumptions are made up.
title: Net and best-estimate reserves
judul: Cadangan premi bersih dan estimasi terbaik
mortality: { male: tmi-2019-male, female: tmi-2019-female }
interest: 5%
expenses: # these imply each policy's gross premium, since the book gives none
  initial: { fixed: 500000, ofPremium: 40% }
  yearly: { fixed: 200000, ofPremium: 5% }
surrender: { ofReserve: [0, 50%, 70%, 90%] }
experience:
  mortality: 85%
  interest: { model: spot, file: curve.csv }
  lapses: [15%, 10%, 5%]
  inflation: 3%
  shocks:
    with-margin: { mortality: 10%, lapses: -20%, expenses: 10%, interest: -0.5% }
