# Tests the site, then publishes it. docs/hosting.md has the two settings that a fork needs.
name: Pages

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: pages

jobs:
  test:
    # The image has Chrome, Firefox and GNU parallel, which the tests need.
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      # The wasm build uses an unstable flag, so it is pinned to a compiler that is known to work.
      - run: rustup toolchain install 1.95 --profile minimal --component rust-src && rustup default 1.95
      - run: npm test
        env:
          # Ubuntu allows the sandbox of the installed Chrome, and forbids that of the image's Chromium.
          CHROMIUM: /usr/bin/google-chrome
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist

  publish:
    needs: test
    runs-on: ubuntu-24.04
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5
