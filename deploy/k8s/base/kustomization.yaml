apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
labels:
  - pairs: { app.kubernetes.io/name: crew }
    includeTemplates: true
resources:
  - services/timetables.yaml
  - services/network.yaml
  - services/fleet.yaml
  - services/pairing.yaml
  - services/rostering.yaml
  - services/reserves.yaml
  - services/gateway.yaml
  - network-policies.yaml
configMapGenerator:
  - name: crew-settings
    literals:
      - Crew__ConnectSeconds=120
      - Logging__Console__FormatterName=json
patches:
  - { path: every-service.yaml, target: { kind: Deployment } }
  - { path: solvers.yaml, target: { kind: Deployment, labelSelector: crew/solver=true } }
