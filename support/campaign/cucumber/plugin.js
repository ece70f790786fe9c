// Cucumber imports a plug-in as a module, which cannot be TypeScript.
module.exports = require('./coordinator').plugin
