# The long-haul rules in Malik's study.

duty:
  report: 1:00
  release: 0:30
  max-flight-time: 8:00
  min-sit: 0:30                 # this project's
  max-sit: 3:00                 # this project's

rest:
  min: 8:00
  times-duty: 2
  after-augmented: 72 h         # after a flight that carries two crews

rolling:
  flying-in-a-year: { of: flight-time, max: 700 h, window: 365 days }
