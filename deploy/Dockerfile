# Untested. Build from the repository's root:
#   docker build -f deploy/Dockerfile -t filmgate .
FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
COPY . /source
RUN dotnet publish /source/src/Gateway -c Release --use-current-runtime --no-self-contained -o /app

# The full image, because SQL Server's driver needs ICU and schedules need time zones.
FROM mcr.microsoft.com/dotnet/aspnet:10.0
COPY --from=build /app /source/LICENSE /source/docs/licences.md /app/
RUN mkdir /data && chown "$APP_UID" /data
USER $APP_UID
ENV FILMGATE_DATA=/data FILMGATE_URLS=http://*:5080 PATH=/app:$PATH
VOLUME /data
EXPOSE 5080

# The image has no curl.
HEALTHCHECK --start-period=2m CMD ["bash", "-c", "exec 3<>/dev/tcp/127.0.0.1/5080 && printf 'GET /health HTTP/1.0\\r\\n\\r\\n' >&3 && head -n 1 <&3 | grep -q ' 200 '"]
ENTRYPOINT ["filmgate"]
CMD ["serve"]
