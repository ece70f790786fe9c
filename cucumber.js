// Plain `npx cucumber-js` runs the features against the reference devices on simulated time.
module.exports = {
  default: {
    paths: ['features/**/*.feature'],
    requireModule: ['ts-node/register'],
    require: ['support/campaign/cucumber-hooks.ts'],
    format: ['progress'],
  },
}
