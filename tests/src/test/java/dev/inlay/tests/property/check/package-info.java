/**
 * What must hold of every world once it is compiled. Generated classes are called by reflection, through their public
 * members only, and what they do is compared with the model.
 */
package dev.inlay.tests.property.check;
