name: Unit tests

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  unit:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"
      # --group came with pip 25.1.
      - run: python -m pip install "pip>=25.1"
      - run: python -m pip install --group site --group test
      - run: python -m pytest --numprocesses=auto --dist=loadfile arp_core tests/unit
