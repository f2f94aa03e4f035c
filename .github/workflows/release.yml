# A tag such as v0.1.0, which must be the Version in Directory.Build.props, drafts a release with the packages and a
# single-file binary for each system. Nothing is pushed to a package registry.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

env:
  # Keeps the runner's paths out of the symbols.
  ContinuousIntegrationBuild: true

jobs:
  packages:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-dotnet@v5
        with:
          dotnet-version: 10.0.x
      - uses: actions/setup-node@v5
        with:
          node-version: 22
      - name: Hold the tag against the version
        if: github.ref_type == 'tag'
        run: test "$GITHUB_REF_NAME" = "v$(dotnet msbuild Toolkit/Cli -getProperty:Version)"
      - run: dotnet pack Teaching.sln -o artifacts/release
      - uses: actions/upload-artifact@v7
        with:
          name: packages
          path: artifacts/release

  # NativeAOT compiles only for the system that it runs on.
  binaries:
    strategy:
      fail-fast: false
      matrix:
        include:
          # A binary needs the C library that it was built on, or a later one, and autograders run Ubuntu 22.04.
          - { os: ubuntu-24.04, image: "ubuntu:22.04", platform: linux-x64 }
          - { os: ubuntu-24.04-arm, image: "ubuntu:22.04", platform: linux-arm64 }
          - { os: macos-latest, platform: osx-arm64 }
          - { os: windows-latest, platform: win-x64 }
    runs-on: ${{ matrix.os }}
    container: ${{ matrix.image }}
    timeout-minutes: 45
    env:
      # Not PLATFORM, which MSBuild would read as a property of its own.
      KLEENE_SYSTEM: ${{ matrix.platform }}
    steps:
      - name: Give the bare image a C toolchain
        if: matrix.image
        run: |
          apt-get update
          apt-get install -y --no-install-recommends ca-certificates clang curl git libicu70 zlib1g-dev
      - uses: actions/checkout@v6
      - uses: actions/setup-dotnet@v5
        with:
          dotnet-version: 10.0.x
      - uses: actions/setup-node@v5
        with:
          node-version: 22
      - run: dotnet publish Toolkit/Cli -r "$KLEENE_SYSTEM" -p:PublishAot=true -o artifacts/native
      - name: Use the binary alone
        run: |
          name=kleene
          if [ "$RUNNER_OS" = Windows ]; then name=kleene.exe; fi
          mkdir -p artifacts/alone artifacts/release
          cp "artifacts/native/$name" LICENSE artifacts/alone
          cd artifacts
          alone/kleene site build --out book
          alone/kleene grade ../examples/class/exercises ../examples/class/submissions --out reports
          tar -czf "release/kleene-$KLEENE_SYSTEM.tar.gz" -C alone "$name" LICENSE
      - uses: actions/upload-artifact@v7
        with:
          name: ${{ matrix.platform }}
          path: artifacts/release

  draft:
    if: github.ref_type == 'tag'
    needs: [packages, binaries]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          path: release
          merge-multiple: true
      - run: cd release && sha256sum -- * > ../SHA256SUMS
      - run: gh release create "$GITHUB_REF_NAME" release/* SHA256SUMS --draft --verify-tag --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
