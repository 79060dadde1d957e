module.exports = [require('gopherview'), require('gopherview/runtime')];
