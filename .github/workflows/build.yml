name: Test and build

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-2022]
        # The oldest, that of the Windows installer, and the newest. The shipped Qt runs on 3.13 at most.
        python: ["3.11", "3.13", "3.15"]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: ${{ matrix.python }}
      - name: Install Qt's system libraries
        if: runner.os == 'Linux'
        run: python -c "import run; print(run.system()['install_command'](run.system()['missing_packages'](with_font=True)))" | bash -e
      - name: Install an X server, for the test with real keys
        if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install -y --no-install-recommends xvfb xauth xdotool x11-xkb-utils
      - name: Test
        run: python run.py test
        env:
          PIP_CONSTRAINT: ${{ matrix.python != '3.15' && 'packaging/constraints.txt' || '' }}

  lint:
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: python -c "import run; run.install_package('dev')"
      - run: bash .ci/lint

  linux:
    # The packages need a C library as new as the one they are built with.
    runs-on: ubuntu-24.04
    container: debian:12
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - name: Install the build tools
        run: |
          apt-get update
          apt-get install -y --no-install-recommends python3-pip ca-certificates dpkg-dev libwayland-client0 libwayland-cursor0
          python3 -c "import run; run.install_system_packages()"
      - run: python3 packaging/build_linux.py
      - uses: actions/upload-artifact@v4
        with:
          name: linux
          path: dist/*
          if-no-files-found: error

  try-linux:
    needs: linux
    strategy:
      fail-fast: false
      matrix:
        image: ["debian:12", "debian:13", "ubuntu:24.04"]
    runs-on: ubuntu-24.04
    container: ${{ matrix.image }}
    timeout-minutes: 15
    env:
      DEBIAN_FRONTEND: noninteractive
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: linux
      - name: Install the package, translate and open the window
        run: |
          apt-get update
          apt-get install -y --no-install-recommends ./*.deb
          echo "Geldik." | tilmach translate --from tr --to crh | grep Keldik
          apt-get install -y --no-install-recommends xvfb xauth xdotool
          xvfb-run sh -c 'tilmach & timeout 60 xdotool search --sync --onlyvisible --name Tilmach'
      - name: Translate with the portable copy
        run: |
          mkdir portable && tar xf ./*.tar.gz --strip-components=1 -C portable
          echo "Geldik." | portable/tilmach translate --from tr --to crh | grep Keldik

  windows:
    runs-on: windows-2022
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.13"
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      - run: choco install nsis --no-progress -y
      - run: python packaging/build_windows.py
      - uses: actions/upload-artifact@v4
        with:
          name: windows
          path: dist/*.exe
          if-no-files-found: error
