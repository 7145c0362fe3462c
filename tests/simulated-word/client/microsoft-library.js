// A bundle gets the same function written out by bundle/library-loader.js, since a page may forbid `Function`.
module.exports = new Function(`return ${require("./library-source").librarySource()}`)();
