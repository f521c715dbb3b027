# Two nodes on one SQL Server, at http://127.0.0.1:5080 and http://127.0.0.1:5081. Untested.
#   ACCEPT_EULA=Y MSSQL_SA_PASSWORD=... docker compose -f deploy/compose.yaml up --build
# ACCEPT_EULA accepts Microsoft's terms for SQL Server. The Developer edition is not licensed for production: set MSSQL_PID.
name: filmgate

x-node: &node
  build:
    context: ..
    dockerfile: deploy/Dockerfile
  restart: unless-stopped
  stop_grace_period: 40s
  depends_on:
    sqlserver:
      condition: service_healthy
  environment:
    FILMGATE_DATABASE: sqlserver
    FILMGATE_CONNECTION: Server=sqlserver;Database=filmgate;User Id=sa;Password='${MSSQL_SA_PASSWORD}';TrustServerCertificate=true
    FILMGATE_LOG__FORMAT: json

services:
  sqlserver:
    image: mcr.microsoft.com/mssql/server:2022-latest
    restart: unless-stopped
    environment:
      ACCEPT_EULA: ${ACCEPT_EULA:?Set it to Y to accept the terms of SQL Server}
      MSSQL_PID: ${MSSQL_PID:-Developer}
      MSSQL_SA_PASSWORD: ${MSSQL_SA_PASSWORD:?Choose eight or more characters with capitals, small letters and digits}
    # For the tests, which run outside.
    ports: ["127.0.0.1:1433:1433"]
    volumes: ["sqlserver:/var/opt/mssql"]
    healthcheck:
      test: SQLCMDPASSWORD="$$MSSQL_SA_PASSWORD" /opt/mssql-tools18/bin/sqlcmd -C -b -U sa -Q "SELECT 1"
      interval: 5s
      retries: 30

  node1:
    <<: *node
    ports: ["127.0.0.1:5080:5080"]
    volumes: ["node1:/data"]

  node2:
    <<: *node
    ports: ["127.0.0.1:5081:5080"]
    volumes: ["node2:/data"]

volumes:
  sqlserver:
  node1:
  node2:
