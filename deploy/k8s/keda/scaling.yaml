# The queue's length counts jobs under way as well as waiting ones, which only the management API reports.
# So there is one worker for each job, and a busy worker is not taken for an idle one.
apiVersion: keda.sh/v1alpha1
kind: TriggerAuthentication
metadata:
  name: crew-rabbitmq
spec:
  secretTargetRef:
    - { parameter: host, name: crew, key: rabbitmq-management }
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: crew-fleet
spec:
  scaleTargetRef: { name: crew-fleet }
  minReplicaCount: 1
  maxReplicaCount: 4
  triggers:
    - type: rabbitmq
      authenticationRef: { name: crew-rabbitmq }
      metadata: { protocol: http, queueName: crew.fleet, mode: QueueLength, value: "1" }
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: crew-pairing
spec:
  scaleTargetRef: { name: crew-pairing }
  minReplicaCount: 1
  maxReplicaCount: 16
  triggers:
    - type: rabbitmq
      authenticationRef: { name: crew-rabbitmq }
      metadata: { protocol: http, queueName: crew.pairing, mode: QueueLength, value: "1" }
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: crew-rostering
spec:
  scaleTargetRef: { name: crew-rostering }
  minReplicaCount: 1
  maxReplicaCount: 8
  triggers:
    - type: rabbitmq
      authenticationRef: { name: crew-rabbitmq }
      metadata: { protocol: http, queueName: crew.rostering, mode: QueueLength, value: "1" }
