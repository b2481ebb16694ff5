# The short-haul rules in Malik's study: a crew turns round in 30 minutes to 3 hours, or stays for at least 9.

duty:
  min-sit: 0:30
  max-sit: 3:00

rest:
  min: 9:00

rolling:
  flying-in-a-year: { of: flight-time, max: 700 h, window: 365 days }
