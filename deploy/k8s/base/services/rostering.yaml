apiVersion: apps/v1
kind: Deployment
metadata:
  name: crew-rostering
  labels: { crew/solver: "true" }
spec:
  # No replicas here, or each apply would undo the scaling.
  selector:
    matchLabels: { crew/service: rostering }
  template:
    metadata:
      labels: { crew/service: rostering }
    spec:
      containers:
        - name: crew
          args: [serve, rostering]
          resources:
            requests: { cpu: "1", memory: 512Mi }
            limits: { cpu: "2", memory: 2Gi }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: crew-rostering
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: { crew/service: rostering }
