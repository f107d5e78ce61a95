/** RISC-V instructions as one sealed interface, and a program that surveys the code of an ELF file with it. */
@NullMarked
package dev.inlay.samples.riscv;

import org.jspecify.annotations.NullMarked;
