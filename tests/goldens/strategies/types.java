package goldens;

import dev.inlay.annotations.*;
import java.math.BigInteger;
import java.util.*;

enum Color { RED, BLACK }
enum Suit { CLUBS, HEARTS, SPADES }
enum Unit { ONLY }
enum Level { @Tag(-1) LOW, @Tag(0) MIDDLE, @Tag(9) HIGH }
@Layout(bits = 8) enum Opcode { @Tag(0x10) LOAD, @Tag(0x20) STORE }
@Layout(bits = 16, endian = Endian.BIG) record Port(@Bits(16) int number) {}

record Scalars(boolean z, byte b, long j, short s, char c, float f, int i, double d) {}
record Narrowed(@Bits(5) int a, @Bits(value = 12, signed = true) int b, @Bits(value = 3, bias = -1) byte c, @Bits(70) BigInteger d) {}
record Coded(Level level, Opcode opcode, Unit unit, Port port, boolean flag) {}

sealed interface Token {
    record End() implements Token {}
    record Small(byte value) implements Token {}
    record Word(int value) implements Token {}
    record Card(Suit suit, boolean up) implements Token {}
}

record Niches(Optional<Suit> suit, Optional<Optional<Boolean>> flag, Optional<Long> number, Optional<Token> token) {}

sealed interface Sides {
    record Before(byte a, byte b) implements Sides {}
    record Host(short a, Suit suit, byte b) implements Sides {}
    record Nothing() implements Sides {}
}

record Inlined(@Length(3) Suit[] suits, @Length(3) String code, @Length(2) @Bits(8) List<Integer> nibbles, @Length(0) long[] none) {}

sealed interface Tree {
    record Empty() implements Tree {}
    record Node(Color color, long value, Tree left, Tree right) implements Tree {}
}

sealed interface Patricia {
    record Empty() implements Patricia {}
    record Leaf(long key, long value) implements Patricia {}
    record Branch(long prefix, long bit, Patricia left, Patricia right) implements Patricia {}
}

sealed interface Expr {
    record Var(String name) implements Expr {}
    record Num(double value) implements Expr {}
    record Tup(List<Expr> items) implements Expr {}
    record Sel(int index, Expr tuple) implements Expr {}
    record Bin(Suit op, Expr left, Expr right) implements Expr {}
}

record Chain(int value, boolean marked, Optional<Chain> next) {}

record Pair<A, B>(A first, B second) {}

sealed interface Statement {
    record Skip() implements Statement {}
    record Wide(@Bits(62) long value) implements Statement {}
    record If(Condition condition, Pair<Statement, Statement> arms) implements Statement {}
}

sealed interface Condition {
    record Constant(boolean value) implements Condition {}
    record Ends(Statement statement) implements Condition {}
}

sealed interface Crowd {
    record A(String a) implements Crowd {}
    record B(String b) implements Crowd {}
    record C(int[] c) implements Crowd {}
    record D(String d) implements Crowd {}
    record E(short e) implements Crowd {}
    record F(Crowd f) implements Crowd {}
}

sealed interface Pointers {
    record Near(@Ptr long value, Optional<String> name) implements Pointers {}
    @Ptr(absolute = true) record Far(boolean flag, List<List<Suit>> rows) implements Pointers {}
    @Ptr(absolute = true) record Sized(@Bits(3) int low, @Bits(40) long high) implements Pointers {}
}

record Point(double x, double y) {}
record Reals(Point point, double[] many, @Length(2) double[] two, Optional<Double> maybe) {}
