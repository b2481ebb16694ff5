#!/usr/bin/env bash
# Succeeds when the process in this container is ready. The runtime image has no curl or wget.
set -e
exec 3<>"/dev/tcp/127.0.0.1/${ASPNETCORE_HTTP_PORTS%%;*}"
printf 'GET /health/ready HTTP/1.0\r\nHost: localhost\r\n\r\n' >&3
read -r _ status _ <&3
[[ $status == 200 ]]
