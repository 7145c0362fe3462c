name: Publish

on:
  push:
    branches: [main]
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  site:
    # GitHub Pages accepts only the default branch, unless its environment is told otherwise.
    if: github.ref_type == 'branch'
    runs-on: ubuntu-latest
    timeout-minutes: 30
    concurrency: pages
    permissions:
      contents: read
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - id: pages
        uses: actions/configure-pages@v5
      - run: npm ci
      - run: npm test
      - name: Build the site and its manifest for this repository's address
        env:
          # Not base_url, which is http:// for a domain that does not enforce HTTPS. Word loads only HTTPS.
          BASE_URL: https://${{ steps.pages.outputs.host }}${{ steps.pages.outputs.base_path }}
          ADD_IN_ID: ${{ vars.ADD_IN_ID }}
          ENTRA_CLIENT_ID: ${{ vars.ENTRA_CLIENT_ID }}
          ENTRA_TENANT: ${{ vars.ENTRA_TENANT }}
        run: >-
          npm run build -- --base-url "$BASE_URL" --provider "$GITHUB_REPOSITORY_OWNER"
          ${ADD_IN_ID:+--id "$ADD_IN_ID"}
          ${ENTRA_CLIENT_ID:+--entra-client-id "$ENTRA_CLIENT_ID"}
          ${ENTRA_TENANT:+--entra-tenant "$ENTRA_TENANT"}
      - uses: actions/upload-pages-artifact@v3
        with:
          path: dist/site
      - id: deployment
        uses: actions/deploy-pages@v4

  release:
    if: github.ref_type == 'tag'
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - name: Check that the tag names the package's version
        run: |
          version="v$(node -p 'require("./package.json").version')"
          [ "$GITHUB_REF_NAME" = "$version" ] || { echo "::error::package.json says $version."; exit 1; }
      - run: npm ci
      - run: npm test
      # This builds dist/ first.
      - run: npm pack
      - name: Attach the one file and the package
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          gh release view "$GITHUB_REF_NAME" || gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes
          gh release upload "$GITHUB_REF_NAME" dist/site/DocumentFixer.html documentfixer-*.tgz --clobber
