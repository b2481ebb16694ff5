repeats: daily
from: 2027-03-01
to: 2027-03-07
rules: thesis-rules.yaml
