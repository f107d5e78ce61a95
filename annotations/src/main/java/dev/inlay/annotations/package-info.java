/**
 * The annotations that Inlay's processor reads. They are needed only at compile time.
 *
 * <ul>
 *   <li>{@link dev.inlay.annotations.Layout} says where the bits of a type go.
 *   <li>{@link dev.inlay.annotations.Match} compiles nested patterns over laid-out values.
 *   <li>{@link dev.inlay.annotations.Kernel} compiles plain Java methods against layouts.
 *   <li>{@link dev.inlay.annotations.NativeLibrary} puts any of these into a native library.
 * </ul>
 */
package dev.inlay.annotations;
