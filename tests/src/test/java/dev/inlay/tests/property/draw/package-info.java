/**
 * Draws random programs. A <b>world</b> is all that one seed gives: some types, their layouts, and matchers. Every world
 * is sound by construction, until a {@link dev.inlay.tests.property.draw.Flaw} breaks it.
 */
package dev.inlay.tests.property.draw;
