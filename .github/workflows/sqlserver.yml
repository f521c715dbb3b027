# Untested: this has not yet run on GitHub.
name: SQL Server

on: [push, pull_request]

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    env:
      ACCEPT_EULA: "Y"
      MSSQL_SA_PASSWORD: Only-for-run-${{ github.run_id }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - name: Start SQL Server
        run: docker compose -f deploy/compose.yaml up --wait sqlserver
      - name: Run the suites on it
        run: dotnet test --filter "OnSqlServer|SqlServerModelTests|SqlServerQueryTests"
        env:
          # With CI=true, a test that needs PostgreSQL or Chromium fails where it would be skipped.
          CI: "false"
          FILMGATE_TEST_SQLSERVER: Server=127.0.0.1;User Id=sa;Password=${{ env.MSSQL_SA_PASSWORD }};TrustServerCertificate=true
      - name: Start two nodes from the Dockerfile
        run: |
          docker compose -f deploy/compose.yaml up --build --wait
          curl --fail "http://127.0.0.1:5080/oai?verb=Identify"
          curl --fail "http://127.0.0.1:5081/health?strict"
      - name: Show the logs
        if: failure()
        run: docker compose -f deploy/compose.yaml logs
