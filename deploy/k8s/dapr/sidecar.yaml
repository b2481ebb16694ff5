# Only the gateway speaks to Dapr. The injector tells it the sidecar's port.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: crew-gateway
spec:
  template:
    metadata:
      annotations:
        dapr.io/enabled: "true"
        dapr.io/app-id: crew
        dapr.io/app-port: "8080"
        dapr.io/app-token-secret: crew-dapr
        dapr.io/disable-builtin-k8s-secret-store: "true"
        # The sidecar outlasts the gateway, which may still be announcing a plan.
        dapr.io/block-shutdown-duration: 30s
        dapr.io/sidecar-seccomp-profile-type: RuntimeDefault
        dapr.io/sidecar-cpu-request: 100m
        dapr.io/sidecar-memory-request: 128Mi
        dapr.io/sidecar-memory-limit: 512Mi
    spec:
      containers:
        - name: crew
          env:
            - name: APP_API_TOKEN
              valueFrom: { secretKeyRef: { name: crew-dapr, key: token } }
