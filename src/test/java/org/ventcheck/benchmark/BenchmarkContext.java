package org.ventcheck.benchmark;

/**
 * What a group of rows is given.
 *
 * @param installed this build
 * @param release the build to compare with
 * @param files how many are in a large batch
 */
record BenchmarkContext(Installation installed, BaselineRelease release, ResultTable figures, int files) {}
