apiVersion: apps/v1
kind: Deployment
metadata:
  name: crew-reserves
spec:
  replicas: 1
  selector:
    matchLabels: { crew/service: reserves }
  template:
    metadata:
      labels: { crew/service: reserves }
    spec:
      containers:
        - name: crew
          args: [serve, reserves]
          resources:
            requests: { cpu: 100m, memory: 256Mi }
            limits: { memory: 1Gi }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: crew-reserves
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: { crew/service: reserves }
