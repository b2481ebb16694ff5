repeats: daily
from: 2027-02-01
to: 2027-02-07
rules: easa-ftl
fleet:
  curve: yes
