# Devi, Widana and Jayanegara (2021), "Penentuan Cadangan Premi Asuransi Dwiguna Menggunakan Metode
# Illinois Berdasarkan Hukum Mortalitas Weibull".
formatVersion: 1
title: Illinois endowment under Weibull's law
judul: Asuransi dwiguna metode Illinois dengan hukum Weibull
lives:
  - age: 30
    # As printed. With a shape below 1, mortality falls with age, so do not reuse these for real lives.
    mortality: { law: weibull, shape: 0.4549, scale: 16.6383 }
interest: 5%
contract:
  type: endowment
  term: 30
  sumInsured: 10000000
methods:
  - net
  - illinois
