apiVersion: apps/v1
kind: Deployment
metadata:
  name: crew-network
spec:
  replicas: 1
  selector:
    matchLabels: { crew/service: network }
  template:
    metadata:
      labels: { crew/service: network }
    spec:
      containers:
        - name: crew
          args: [serve, network]
          resources:
            requests: { cpu: 250m, memory: 256Mi }
            limits: { cpu: "2", memory: 2Gi }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: crew-network
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: { crew/service: network }
