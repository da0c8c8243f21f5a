# A policy for cadangan sensitivity and cadangan check.
lives:
  - { age: 30, mortality: tmi-2019-male }
interest: 5%
contract: { type: endowment, term: 15, premiumYears: 10, sumInsured: 100000000 }
methods: [net, illinois]
