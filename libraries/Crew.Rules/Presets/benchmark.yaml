# The rules that the published pairings of the GERAD benchmark months follow. For comparing optimisers; no regulation.

duty:
  min-sit: 0:30
  max-sit: 9:29
  max-length: 12:00
  max-legs: 5
  max-work: 8:00

rest:
  min: 9:30
  min-at-base: 8:00

pairing:
  max-duties: 4
  max-away: 4 days

roster:
  credit-per-duty: 1:00
  max-credit: 85 h
  min-days-off: 10
  max-working-days: 6

costs:
  away-share: 0.25
  guarantee: 4:00
  deadhead-share: 0.5
  deadhead: 60
  uncovered-leg: 5000
