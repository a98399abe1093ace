# Builds the addon on each platform in npm/api/platform.cjs, and publishes the packages.
name: Release

on:
  push:
    tags: ['v*']

permissions:
  contents: read

jobs:
  addon:
    strategy:
      matrix:
        include:
          - {platform: darwin-arm64, runner: macos-15}
          - {platform: darwin-x64, runner: macos-15-intel}
          - {platform: linux-arm64-gnu, runner: ubuntu-22.04-arm}
          - {platform: linux-arm64-musl, runner: ubuntu-22.04-arm, image: 'rust:alpine'}
          - {platform: linux-x64-gnu, runner: ubuntu-22.04}
          - {platform: linux-x64-musl, runner: ubuntu-22.04, image: 'rust:alpine'}
          - {platform: win32-x64, runner: windows-2022}
    runs-on: ${{ matrix.runner }}
    env:
      BUILD: npm ci --ignore-scripts && node npm/scripts/build-addon.js && node npm/bin/weir.cjs build fixtures/example/src -d target/example
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: {node-version: 22}
      - if: ${{ !matrix.image }}
        shell: bash
        run: rustup default stable && rustup update stable && sh -c "$BUILD"
      # musl links statically by default, and an addon is a shared library.
      - if: ${{ matrix.image }}
        run: >-
          docker run --rm -v "$PWD:/weir" -w /weir -e RUSTFLAGS=-Ctarget-feature=-crt-static ${{ matrix.image }}
          sh -c "apk add nodejs npm build-base && $BUILD"
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.platform }}
          path: npm/native/${{ matrix.platform }}.node
          if-no-files-found: error

  publish:
    needs: addon
    runs-on: ubuntu-22.04
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: {node-version: 22}
      - uses: actions/download-artifact@v4
        with: {path: target/addons, merge-multiple: true}
      - run: test "v$(node -p 'require("./package.json").version')" = "$GITHUB_REF_NAME"
      - run: node npm/scripts/lay-out-release.js target/addons target/packages
      # The platforms go first, so that `weir` never depends on a package that is not there.
      - run: |
          registry=$(npm config get registry)
          npm config set "${registry#*:}:_authToken" "$NPM_TOKEN"
          for package in target/packages/platforms/* target/packages/weir; do npm publish "./$package" --access public; done
        env:
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
