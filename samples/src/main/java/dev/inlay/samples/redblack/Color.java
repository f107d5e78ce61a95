package dev.inlay.samples.redblack;

/** The colour of a node. Linux gives red the code 0. */
public enum Color {
    RED,
    BLACK
}
