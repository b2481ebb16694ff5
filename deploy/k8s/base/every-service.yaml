# What all seven Deployments share.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: every-service
spec:
  # A new pod migrates the database under a lock before it is ready, and an old pod stays until then.
  strategy:
    type: RollingUpdate
    rollingUpdate: { maxUnavailable: 0, maxSurge: 1 }
  template:
    metadata:
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/port: "8080"
        prometheus.io/path: /metrics
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      terminationGracePeriodSeconds: 40
      securityContext:
        runAsNonRoot: true
        runAsUser: 1654
        runAsGroup: 1654
        seccompProfile: { type: RuntimeDefault }
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: { app.kubernetes.io/name: crew }
          matchLabelKeys: [pod-template-hash]
      containers:
        - name: crew
          image: crew
          ports:
            - { name: http, containerPort: 8080 }
          envFrom:
            - configMapRef: { name: crew-settings }
          env:
            - name: ConnectionStrings__rabbitmq
              valueFrom: { secretKeyRef: { name: crew, key: rabbitmq } }
            - name: ConnectionStrings__postgres
              valueFrom: { secretKeyRef: { name: crew, key: postgres } }
          startupProbe:
            httpGet: { path: /health/live, port: http }
            periodSeconds: 2
            failureThreshold: 150
          livenessProbe:
            httpGet: { path: /health/live, port: http }
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            httpGet: { path: /health/ready, port: http }
            periodSeconds: 5
            timeoutSeconds: 5
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: tmp, mountPath: /tmp }
      volumes:
        - name: tmp
          emptyDir: { sizeLimit: 256Mi }
