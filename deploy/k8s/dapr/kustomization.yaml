apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
resources: [pubsub.yaml, network-policy.yaml]
patches:
  - path: sidecar.yaml
