name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      # The lock file and the install tests are made for npm 11, and Node 20 comes with npm 10.
      - run: npm install --global npm@11.19.1
      - run: bash .ci/run
