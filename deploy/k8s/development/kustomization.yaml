# For a cluster on your own machine. It brings its own broker and database, and its passwords are public.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: crew-development
resources: [../base, namespace.yaml, rabbitmq.yaml, postgres.yaml, network-policy.yaml]
images:
  - { name: crew, newTag: 0.1.0 }
secretGenerator:
  - name: crew
    literals:
      - api-key=development
      - password=development
      - rabbitmq=amqp://crew:development@rabbitmq:5672
      - postgres=Host=postgres;Port=5432;Database=crew;Username=crew;Password=development
patches:
  - target: { kind: Deployment }
    patch: |-
      - { op: add, path: /spec/replicas, value: 1 }
      - { op: replace, path: /spec/template/spec/containers/0/resources/requests, value: { cpu: 50m, memory: 200Mi } }
