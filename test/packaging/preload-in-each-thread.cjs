// Node runs a preload in each thread, and Bun only in the first unless a worker is told to.
const threads = require("node:worker_threads");

const preload = process.env.TEST_PRELOAD;
threads.Worker = class extends threads.Worker {
  constructor(file, options) {
    super(file, { ...options, preload: [preload] });
  }
};
require(preload);
