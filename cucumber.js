// The configuration of cucumber-js: see docs/cucumber.md. The installed package has no sources.
const inCheckout = require('node:fs').existsSync(`${__dirname}/support`)
if (inCheckout) require('ts-node').register({ projectSearchDir: __dirname })
module.exports = { default: require(`./${inCheckout ? '' : 'dist/'}support/campaign/cucumber/config`).default }
