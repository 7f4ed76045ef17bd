// Stands in for Next when the server's code is type-checked. next-auth's types import Next's, which would make
// NODE_ENV a required key of every environment in the project.
export {};
