# One image for every service: 'serve' runs them all on SQLite, and 'serve pairing' one of them on RabbitMQ and PostgreSQL.
FROM --platform=$BUILDPLATFORM mcr.microsoft.com/dotnet/sdk:10.0 AS build
ARG TARGETARCH
ENV DOTNET_CLI_TELEMETRY_OPTOUT=1
WORKDIR /source
COPY . .
RUN --mount=type=cache,target=/root/.nuget/packages \
    dotnet publish host/Crew.Host --configuration Release --arch $TARGETARCH --output /app

FROM mcr.microsoft.com/dotnet/aspnet:10.0
COPY --from=build /app /app
COPY deploy/ready.sh /app/ready.sh
RUN install --directory --owner=1654 --group=1654 /data
ENV ASPNETCORE_HTTP_PORTS=8080
ENV MASSTRANSIT_USAGE_TELEMETRY=false
ENV PATH=/app:$PATH
# The base image's 'app' user, by number so that Kubernetes can tell that it is not root.
USER 1654
WORKDIR /data
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s CMD ["bash", "/app/ready.sh"]
ENTRYPOINT ["crew"]
CMD ["serve"]
