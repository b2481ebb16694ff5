# A solver that is told to stop, by a rollout or by scaling in, first goes on with its job for up to nine and a half minutes.
# If that is not enough it hands the job back, and another worker starts it anew. An idle one stops at once.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: solvers
spec:
  template:
    spec:
      terminationGracePeriodSeconds: 600
      containers:
        - name: crew
          env:
            - { name: Crew__DrainSeconds, value: "570" }
