require('./index.js').action()
