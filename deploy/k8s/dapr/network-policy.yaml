# The sidecar gets its certificate and its components from Dapr's control plane.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: crew-dapr
spec:
  podSelector:
    matchLabels: { crew/service: gateway }
  policyTypes: [Egress]
  egress:
    - to:
        - namespaceSelector:
            matchLabels: { kubernetes.io/metadata.name: dapr-system }
