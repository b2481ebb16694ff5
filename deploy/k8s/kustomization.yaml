# For production. The namespace, the Secret 'crew', RabbitMQ and PostgreSQL are yours to provide: see docs/operations.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: crew
resources: [base]
# Take out the one that the cluster does not run.
components: [keda, dapr]
images:
  - { name: crew, newName: registry.example.com/crew, newTag: 0.1.0 }
configMapGenerator:
  - name: crew-settings
    behavior: merge
    literals:
      - Crew__PublicUrl=https://crew.example.com
