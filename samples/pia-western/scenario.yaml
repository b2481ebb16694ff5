repeats: weekly
rules: rules.yaml
