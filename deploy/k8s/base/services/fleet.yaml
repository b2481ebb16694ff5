apiVersion: apps/v1
kind: Deployment
metadata:
  name: crew-fleet
  labels: { crew/solver: "true" }
spec:
  # No replicas here, or each apply would undo the scaling.
  selector:
    matchLabels: { crew/service: fleet }
  template:
    metadata:
      labels: { crew/service: fleet }
    spec:
      containers:
        - name: crew
          args: [serve, fleet]
          resources:
            requests: { cpu: 500m, memory: 512Mi }
            limits: { cpu: "2", memory: 4Gi }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: crew-fleet
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: { crew/service: fleet }
