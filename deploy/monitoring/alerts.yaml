# Prometheus alert rules. Replicas report the same gauges, so those are taken by their maximum.
groups:
  - name: crew
    rules:
      - alert: CrewPlanStale
        expr: max by (scenario) (crew_plan_staleness_seconds) > 1800
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: A change to {{ $labels.scenario }} has had no plan for half an hour.
          description: The scenario's status names the stage that is running or has failed. If none has started, look at the workers.
      - alert: CrewRunFailed
        expr: sum(increase(crew_runs_total{outcome="failed"}[15m])) > 0
          or sum(crew_runs_total{outcome="failed"} unless crew_runs_total{outcome="failed"} offset 15m) > 0
        labels: { severity: warning }
        annotations:
          summary: A version could not be planned. The last good plan stays.
          description: The scenario's status gives the reason.
      - alert: CrewRepairsSlow
        expr: histogram_quantile(0.5, sum by (le) (rate(crew_change_to_plan_duration_seconds_bucket[30m]))) > 60
        for: 30m
        labels: { severity: warning }
        annotations:
          summary: Most changes take more than a minute to reach a plan.
          description: The time of each stage shows which workers need more cores or replicas.
      - alert: CrewDeadLetters
        expr: max(crew_dead_letters_waiting) > 0
        for: 1m
        labels: { severity: warning }
        annotations:
          summary: "{{ $value }} messages could not be used."
          description: Run 'crew dead-letters' for the reasons, mend the cause, and add --replay.
      - alert: CrewOutboxStuck
        expr: max(min_over_time(crew_outbox_waiting[10m])) > 0
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: Stored messages are not leaving.
          description: RabbitMQ or the Dapr sidecar can't be reached. The messages are kept, and leave when it is back.
      - alert: CrewMoreLegsUncovered
        expr: max by (scenario) (crew_plan_uncovered_legs) > max by (scenario) (crew_plan_uncovered_legs offset 30m)
        labels: { severity: warning }
        annotations:
          summary: More legs of {{ $labels.scenario }} have no crew than half an hour ago.
          description: The plan's overview lists them with their reasons.
      - alert: CrewApiErrors
        expr: sum(rate(http_server_request_duration_seconds_count{http_route=~"/api/v1/scenarios.*", http_response_status_code=~"5.."}[5m]))
          > 0.1
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: The API is failing requests.
          description: A 503 means that PostgreSQL, RabbitMQ or the timetables service is away.
      - alert: CrewSilent
        expr: absent(crew_outbox_waiting)
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: No timetables service reports its metrics, so changes may not be taken in.
          description: Look at its pods, and at whether Prometheus may reach them.
