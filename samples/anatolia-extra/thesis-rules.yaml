# The duty and rest rules of the thesis that the schedule comes from. Figures marked "ours" are not in it.

duty:
  min-sit: 1:00
  max-sit: 5:00          # ours
  max-length: 14:00
  max-fdp:               # for 1, 2, 3... legs
    0500-1400: [14:00, 14:00, 14:00, 13:00, 13:00, 12:00]
    1401-1700: [13:00, 13:00, 13:00, 12:00, 12:00, 11:00]
    1701-0459: [12:00, 12:00, 12:00, 11:00, 11:00, 10:00]

rest:
  min: 8:00
  after-duty:
    - { over: 4:00, min: 10:00 }
    - { over: 11:00, min: 12:00 }
    - { over: 12:00, min: 14:00 }

pairing:                 # ours
  max-duties: 3
  max-away: 3 days

costs:                   # ours
  away-share: 0.25
  guarantee: 4:00
  deadhead-share: 0.5
  deadhead: 60
  hotel-night: 60
  uncovered-leg: 5000
