/** Prints a world as the Java that a user would write. */
package dev.inlay.tests.property.print;
