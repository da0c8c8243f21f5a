# How to value book.csv, whose policies are made up.
formatVersion: 1
mortality:
  male: tmi-2019-male
  female: tmi-2019-female
interest: 5%
methods:
  - net
  - { method: zillmer, ofSumInsured: 3% }
  - illinois
