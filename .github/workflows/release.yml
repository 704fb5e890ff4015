name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: write

jobs:
  release:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false

      - uses: actions/setup-node@v4
        with:
          node-version: 22

      - name: Check that the tag is the version
        run: test "$GITHUB_REF_NAME" = "v$(node -p 'require("./package.json").version')"

      - name: Build the zips
        run: |
          npm ci --include=dev
          npm run package -- --repository "$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"

      # Before the signing, which can wait for a person at Mozilla, so that the zips are there in any case.
      - name: Attach them to a release
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          gh release view "$GITHUB_REF_NAME" > /dev/null 2>&1 || gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes
          gh release upload "$GITHUB_REF_NAME" dist/dicewire-*.zip --clobber

      - name: Sign the Firefox build, if the store's keys are set
        env:
          GH_TOKEN: ${{ github.token }}
          WEB_EXT_API_KEY: ${{ secrets.AMO_JWT_ISSUER }}
          WEB_EXT_API_SECRET: ${{ secrets.AMO_JWT_SECRET }}
        run: |
          if [ -z "$WEB_EXT_API_KEY" ] || [ -z "$WEB_EXT_API_SECRET" ]; then
            echo "AMO_JWT_ISSUER and AMO_JWT_SECRET are not both set, so the Firefox build stays unsigned."
            exit 0
          fi
          name="dist/dicewire-${GITHUB_REF_NAME#v}"
          npx web-ext sign --channel unlisted --source-dir dist/firefox-unlisted --artifacts-dir dist/signed --upload-source-code "$name-source.zip"
          mv dist/signed/*.xpi "$name-firefox.xpi"
          gh release upload "$GITHUB_REF_NAME" "$name-firefox.xpi" dist/updates.json --clobber
