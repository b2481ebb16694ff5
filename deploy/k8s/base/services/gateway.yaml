apiVersion: apps/v1
kind: Deployment
metadata:
  name: crew-gateway
spec:
  replicas: 2
  selector:
    matchLabels: { crew/service: gateway }
  template:
    metadata:
      labels: { crew/service: gateway }
    spec:
      containers:
        - name: crew
          args: [serve, gateway]
          resources:
            requests: { cpu: 250m, memory: 512Mi }
            limits: { memory: 2Gi }
          env:
            - name: Crew__ApiKey
              valueFrom: { secretKeyRef: { name: crew, key: api-key } }
            - name: Crew__ReadOnlyApiKey
              valueFrom: { secretKeyRef: { name: crew, key: read-only-api-key, optional: true } }
          # Requests go on arriving for a moment after the pod has left the Service.
          lifecycle:
            preStop: { exec: { command: [sleep, "5"] } }
---
apiVersion: v1
kind: Service
metadata:
  name: crew-gateway
spec:
  selector: { crew/service: gateway }
  ports:
    - { name: http, port: 80, targetPort: http }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: crew-gateway
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: { crew/service: gateway }
