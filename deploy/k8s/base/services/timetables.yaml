apiVersion: apps/v1
kind: Deployment
metadata:
  name: crew-timetables
spec:
  replicas: 2
  selector:
    matchLabels: { crew/service: timetables }
  template:
    metadata:
      labels: { crew/service: timetables }
    spec:
      containers:
        - name: crew
          args: [serve, timetables]
          resources:
            requests: { cpu: 250m, memory: 512Mi }
            limits: { memory: 2Gi }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: crew-timetables
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: { crew/service: timetables }
