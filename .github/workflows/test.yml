# Untested: this has not yet run on GitHub, and the tests have not yet run on Windows or macOS.
name: Test

on: [push, pull_request]

permissions:
  contents: read

jobs:
  # .ci/run is written for Debian, whose chromium is a real package and not Ubuntu's snap.
  linux:
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 45
    steps:
      - name: Install what the checkout and .NET need
        run: apt-get update -qq && apt-get install -y -qq --no-install-recommends ca-certificates curl git libicu72
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - run: .ci/run

  others:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - run: dotnet test --configuration Release
        env:
          # With CI=true, a test that needs Linux, PostgreSQL, Chromium or an outside client fails where it would be skipped.
          CI: "false"
