/**
 * Seeded tests of whole programs: random types, layouts, values and matches must agree between an independent model, the
 * generated Java and native code. {@code draw} makes a program from a seed, {@code print} writes its source, and {@code
 * check} compares what Inlay makes of it with {@code model}. {@code tests/README.md} says how to run more seeds.
 */
package dev.inlay.tests.property;
