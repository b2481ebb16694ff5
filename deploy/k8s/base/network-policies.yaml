# The services never call each other, so they need only DNS, the broker, the database and a collector.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: crew-services
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/name: crew }
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: { crew/monitoring: "true" }
      ports:
        - { port: 8080 }
  egress:
    - ports:
        - { port: 53, protocol: UDP }
        - { port: 53, protocol: TCP }
    # AMQP without and with TLS, PostgreSQL, and OTLP. Add a 'to' once you know where they run.
    - ports:
        - { port: 5672 }
        - { port: 5671 }
        - { port: 5432 }
        - { port: 4317 }
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: crew-gateway
spec:
  podSelector:
    matchLabels: { crew/service: gateway }
  policyTypes: [Ingress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: { crew/client: "true" }
      ports:
        - { port: 8080 }
