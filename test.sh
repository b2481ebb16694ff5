#!/usr/bin/env bash
# Builds everything, with the analysers on, and runs every test. Arguments go to dotnet test, such as --filter Repair.
# Tests of the separate services start their own RabbitMQ and PostgreSQL on loopback, and skip when those are not installed.
set -uo pipefail
cd "$(dirname "$0")"
export DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_NOLOGO=1 DOTNET_CLI_UI_LANGUAGE=en MASSTRANSIT_USAGE_TELEMETRY=false

dotnet build Crew.sln --configuration Release --verbosity quiet || exit

results=$(mktemp -d)
trap 'rm -rf "$results"' EXIT
# One project at a time, since the solvers and the servers each want every core.
dotnet test Crew.sln --configuration Release --no-build -maxcpucount:1 --logger trx --results-directory "$results" "$@"
status=$?

count() { cat "$results"/*.trx 2>/dev/null | grep -cE "<UnitTestResult .*outcome=\"$1\""; }
echo "$(count Passed) passed, $(count Failed) failed, $(count NotExecuted) skipped"
exit $status
