apiVersion: v1
kind: Namespace
metadata:
  name: crew-development
  labels:
    pod-security.kubernetes.io/enforce: restricted
