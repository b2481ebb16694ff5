apiVersion: apps/v1
kind: Deployment
metadata:
  name: crew-pairing
  labels: { crew/solver: "true" }
spec:
  # No replicas here, or each apply would undo the scaling.
  selector:
    matchLabels: { crew/service: pairing }
  template:
    metadata:
      labels: { crew/service: pairing }
    spec:
      containers:
        - name: crew
          args: [serve, pairing]
          resources:
            requests: { cpu: "2", memory: 1Gi }
            limits: { cpu: "4", memory: 4Gi }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: crew-pairing
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: { crew/service: pairing }
