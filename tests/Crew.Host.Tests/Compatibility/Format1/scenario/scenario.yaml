rules: easa-ftl
repeats: daily
from: 2100-03-01
to: 2100-03-04
