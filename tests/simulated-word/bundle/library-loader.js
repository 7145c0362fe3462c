const { librarySource } = require("../client/library-source");

/** Stands in for client/microsoft-library.js in a bundle. */
module.exports = () => `module.exports = ${librarySource()};`;
