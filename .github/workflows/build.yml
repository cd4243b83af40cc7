# This workflow has not been run. The Linux job is what .ci/run does on any Debian 12 machine.
name: Build

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  linux:
    runs-on: ubuntu-latest
    container:
      image: debian:12
      # Each JACK server of the tests needs over 100 MB of shared memory.
      options: --shm-size=1g
    timeout-minutes: 90
    steps:
      - name: Install git, so that the checkout is a repository
        run: apt-get update -qq && apt-get install -y -qq --no-install-recommends git ca-certificates
      - uses: actions/checkout@v4
      - uses: actions/cache@v4
        with:
          path: |
            ~/.cache/ccache
            ~/.cache/signalbox-lint
          key: linux-${{ github.sha }}
          restore-keys: linux-
      - name: Lint, test and package
        run: |
          git config --global --add safe.directory '*'
          .ci/run
      - uses: actions/upload-artifact@v4
        with:
          name: debian
          path: build/packages/*.deb
          if-no-files-found: error

  vcpkg:
    name: ${{ matrix.preset }}
    strategy:
      fail-fast: false
      matrix:
        include:
          - preset: windows
            runner: windows-2022
            programs: bin
          - preset: macos
            runner: macos-15
            programs: Signalbox.app/Contents/MacOS
    runs-on: ${{ matrix.runner }}
    # The first run compiles Qt.
    timeout-minutes: 360
    env:
      VCPKG_ROOT: ${{ github.workspace }}/build/vcpkg
      VCPKG_BINARY_SOURCES: clear;files,${{ github.workspace }}/build/vcpkg-cache,readwrite
    steps:
      - uses: actions/checkout@v4
      - uses: actions/checkout@v4
        with:
          repository: microsoft/vcpkg
          path: build/vcpkg
      - if: matrix.preset == 'windows'
        uses: ilammy/msvc-dev-cmd@v1
      - if: matrix.preset == 'windows'
        name: Use our vcpkg again, not Visual Studio's
        shell: bash
        run: echo "VCPKG_ROOT=$GITHUB_WORKSPACE/build/vcpkg" >> "$GITHUB_ENV"
      - if: matrix.preset == 'macos'
        run: brew install ninja autoconf autoconf-archive automake libtool
      - uses: actions/cache/restore@v4
        with:
          path: build/vcpkg-cache
          key: ${{ matrix.preset }}-${{ github.run_id }}
          restore-keys: ${{ matrix.preset }}-
      - run: cmake --preset ${{ matrix.preset }}
      - if: always()
        uses: actions/cache/save@v4
        with:
          path: build/vcpkg-cache
          key: ${{ matrix.preset }}-${{ github.run_id }}
      - run: cmake --build --preset ${{ matrix.preset }}
      - run: cmake --install build/${{ matrix.preset }} --prefix "${{ runner.temp }}/installed"
      - name: Run the demo from the installation
        shell: bash
        run: .ci/check-installed "$RUNNER_TEMP/installed/${{ matrix.programs }}"
      - run: cpack --config build/${{ matrix.preset }}/CPackConfig.cmake
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.preset }}
          path: build/${{ matrix.preset }}/packages/Signalbox-*
          if-no-files-found: error
      - run: ctest --preset ${{ matrix.preset }} --parallel 2
