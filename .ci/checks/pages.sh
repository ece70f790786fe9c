# The conformance report and the Allure page, in a real browser.
need_packages chromium
command -v java >/dev/null || need_packages default-jre-headless
node --require ts-node/register --test test/browser/pages.check.ts
