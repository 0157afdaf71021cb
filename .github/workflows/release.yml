# Pushing a tag such as v0.1.0 builds the programs and the site, and attaches them to a release.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

defaults:
  run:
    shell: bash

env:
  # The version that the optimised build is checked with.
  RUSTUP_TOOLCHAIN: "1.95"

jobs:
  build:
    name: ${{ matrix.product }}
    runs-on: ${{ matrix.runner }}
    container: ${{ matrix.container }}
    timeout-minutes: 90
    strategy:
      matrix:
        include:
          # A program needs a C library about as new as its builder's, so it is built on Debian 12.
          - { product: linux, runner: ubuntu-24.04, container: "rust:bookworm" }
          - { product: windows, runner: ubuntu-24.04 }
          - { product: macos, runner: macos-latest }
          - { product: web, runner: ubuntu-24.04 }
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - name: Hold the tag to the crate's version
        run: grep -Fx "version = \"${GITHUB_REF_NAME#v}\"" Cargo.toml
      - name: Install Rust
        run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal
      - name: Start the package
        run: mkdir dist hullscope && cp README.md LICENSE assets/licences.txt hullscope/

      - name: Build for Linux
        if: matrix.product == 'linux'
        run: |
          cargo build --locked --release
          cp target/release/hullscope assets/hullscope.desktop assets/hullscope.svg hullscope/
          hullscope/hullscope generate disc -n 100 | hullscope/hullscope hull -
          tar -czf dist/hullscope-linux-x86_64.tar.gz hullscope

      - name: Build for Windows
        if: matrix.product == 'windows'
        run: |
          scripts/build-windows
          cp target/windows/* hullscope/
          zip -r dist/hullscope-windows-x86_64.zip hullscope

      - name: Build for macOS, on Apple's processors and Intel's
        if: matrix.product == 'macos'
        run: |
          for triple in aarch64-apple-darwin x86_64-apple-darwin; do
            rustup target add "$triple"
            cargo build --locked --release --target "$triple"
          done
          lipo -create -output hullscope/hullscope target/*-apple-darwin/release/hullscope
          codesign --force --sign - hullscope/hullscope
          hullscope/hullscope generate disc -n 100 | hullscope/hullscope hull -
          tar -czf dist/hullscope-macos.tar.gz hullscope

      - name: Build the site
        if: matrix.product == 'web'
        run: |
          scripts/build-web
          cp -R target/web/. hullscope/
          zip -r dist/hullscope-web.zip hullscope

      - uses: actions/upload-artifact@v7
        with:
          name: ${{ matrix.product }}
          path: dist/
          if-no-files-found: error

  try-windows:
    needs: build
    runs-on: windows-latest
    timeout-minutes: 10
    steps:
      - uses: actions/download-artifact@v8
        with:
          name: windows
      - name: Run the command line on real Windows
        shell: cmd
        run: |
          7z x hullscope-windows-x86_64.zip || exit 1
          cd hullscope
          hullscope generate disc -n 100 | hullscope hull - > hull.txt || exit 1
          findstr /r "[0-9]" hull.txt || exit 1
          hullscope no-such-file.txt
          if %errorlevel% neq 1 exit 1
          exit 0

  publish:
    needs: [build, try-windows]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          merge-multiple: true
      - name: Attach everything to a release
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          sha256sum hullscope-* > SHA256SUMS
          gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes hullscope-* SHA256SUMS
