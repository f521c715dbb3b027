# Untested: this has not yet run on GitHub.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  archives:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - name: See that the tag names the program's version
        run: grep -F "<Version>${GITHUB_REF_NAME#v}</Version>" Directory.Build.props
      - run: deploy/archives dist
      - run: dotnet pack src/Gateway -o dist
      - name: Add the tool's checksum
        run: cd dist && sha256sum *.nupkg >>SHA256SUMS
      - uses: actions/upload-artifact@v4
        with:
          name: dist
          path: dist

  try:
    needs: archives
    strategy:
      matrix:
        include:
          - { os: windows-latest, platform: win-x64, unpack: unzip -q }
          - { os: macos-latest, platform: osx-arm64, unpack: tar -xf }
          - { os: ubuntu-latest, platform: linux-x64, unpack: tar -xf }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          name: dist
          path: dist
      - name: Import and search with the archive's program
        shell: bash
        run: |
          ${{ matrix.unpack }} dist/filmgate-*-${{ matrix.platform }}.*
          filmgate-*-${{ matrix.platform }}/filmgate import samples/catalogue
          filmgate-*-${{ matrix.platform }}/filmgate search fanny | grep Alexander

  draft:
    needs: try
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: dist
          path: dist
      - run: gh release create "$GITHUB_REF_NAME" dist/* --draft --verify-tag --title "Filmgate ${GITHUB_REF_NAME#v}"
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
