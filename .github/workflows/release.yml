# Builds both programs for each system from a tag such as v1.2.0, and drafts a release of them.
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

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          # The oldest Ubuntu on offer, since the programs need its C library or a newer one.
          - { runner: ubuntu-22.04, name: linux-x86_64 }
          # A hospital's PC may lack Microsoft's C++ runtime.
          - { runner: windows-2022, name: windows-x86_64, flags: -C target-feature=+crt-static }
          - { runner: macos-15, name: macos-arm64 }
    runs-on: ${{ matrix.runner }}
    env:
      RUSTFLAGS: ${{ matrix.flags }}
      BUNDLE: wardrota-${{ matrix.name }}
    steps:
      - uses: actions/checkout@v4
      - run: rustup default stable && rustup update stable
      - if: runner.os == 'Linux'
        run: scripts/setup
      - run: cargo build --release --locked
      - name: Make a roster with what was built
        run: target/release/wardrota-cli solve sample_wards/medical_ward.ron --time 20 --out wall.pdf
      - name: Pack
        run: |
          mkdir "$BUNDLE" dist
          cp -r README.md LICENSE-* assets/*/LICENSE-* docs sample_wards "$BUNDLE"
          if [[ $RUNNER_OS == Windows ]]; then
            cp target/release/wardrota{,-cli}.exe "$BUNDLE"
            7z a "dist/$BUNDLE.zip" "$BUNDLE"
          else
            cp target/release/wardrota{,-cli} "$BUNDLE"
            tar -czf "dist/$BUNDLE.tar.gz" "$BUNDLE"
          fi
      - if: runner.os == 'Linux'
        run: cp "$(scripts/deb)" dist
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.name }}
          path: dist

  draft:
    if: github.ref_type == 'tag'
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" --draft --repo "$GITHUB_REPOSITORY" ./*
        env:
          GH_TOKEN: ${{ github.token }}
