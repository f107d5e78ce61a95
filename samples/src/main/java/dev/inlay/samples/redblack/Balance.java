package dev.inlay.samples.redblack;

import dev.inlay.annotations.Match;
import dev.inlay.annotations.When;

/** Finds the four ways in which an insertion can leave a red node below a red one. */
@Match(Tree.class)
public interface Balance<R> {
    /** The three keys and the four subtrees around them, each in order. */
    @When("""
            Node(BLACK, z, Node(RED, y, Node(RED, x, a, b), c), d)
          | Node(BLACK, z, Node(RED, x, a, Node(RED, y, b, c)), d)
          | Node(BLACK, x, a, Node(RED, z, Node(RED, y, b, c), d))
          | Node(BLACK, x, a, Node(RED, y, b, Node(RED, z, c, d)))""")
    R rotate(long x, long y, long z, PackedTree a, PackedTree b, PackedTree c, PackedTree d);

    /** Any other tree. */
    @When("tree")
    R keep(PackedTree tree);
}
