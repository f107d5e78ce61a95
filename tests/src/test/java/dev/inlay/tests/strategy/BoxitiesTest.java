package dev.inlay.tests.strategy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.inlay.tests.harness.Source;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The boxities of Elsman's "Double-Ended Bit-Stealing". A singleton record {@code {v : t}} is a {@code @Ptr} here. */
class BoxitiesTest {
    private static final Planned PLANNED =
            new Planned(Source.inPackage("boxities", """
            @DE sealed interface Bop { record Add() implements Bop {} record Mul() implements Bop {} }
            @DE sealed interface Es { record Nil() implements Es {} record Cons(E head, Es tail) implements Es {} }
            @DE sealed interface E {
                record Var(String name) implements E {} record Num(double value) implements E {}
                record Tup(Es items) implements E {} record Sel(int index, E tuple) implements E {}
                record Bin(Bop op, E left, E right) implements E {}
            }
            @DE sealed interface WithInt {
                record Var(String name) implements WithInt {} record Sel(int index, WithInt tuple) implements WithInt {}
                record Int(int value) implements WithInt {}
            }
            @DE sealed interface WithBoxedInt {
                record Var(String name) implements WithBoxedInt {}
                record Sel(int index, WithBoxedInt tuple) implements WithBoxedInt {}
                record Int(@Ptr int value) implements WithBoxedInt {}
            }

            @DE sealed interface Option { record None() implements Option {} record Some(long value) implements Option {} }
            @DE sealed interface Option2 { record None() implements Option2 {} record Some(@Ptr long v) implements Option2 {} }
            @DE sealed interface Outer { record None() implements Outer {} record Some(Option2 inner) implements Outer {} }

            @DE sealed interface T1 { record A(S1 s) implements T1 {} record B(T1 a, T1 b) implements T1 {} record C() implements T1 {} }
            @DE sealed interface S1 { record D(T1 t) implements S1 {} record E() implements S1 {} }
            @DE sealed interface T2 { record A(S2 s) implements T2 {} record B(T2 a, T2 b) implements T2 {} record C() implements T2 {} }
            @DE sealed interface S2 { record D(@Ptr T2 v) implements S2 {} record E() implements S2 {} }

            @DE sealed interface S3 { record A(T3 a, T3 b) implements S3 {} record B() implements S3 {} }
            @DE sealed interface T3 { record S(S3 a, S3 b) implements T3 {} }
            @DE sealed interface U3 { record U(T3 t) implements U3 {} record K(S3 s) implements U3 {} }
            @DE record Binomial(int rank, long element, List<Binomial> children) {}
            @DE record Meters(long value) {}

            @DE sealed interface Nat { record Zero() implements Nat {} record Next(Nat before) implements Nat {} }
            @DE sealed interface User { record No() implements User {} record Yes(T1 t) implements User {} }
            @DE sealed interface Index { record No() implements Index {} record At(@Bits(31) int i) implements Index {} }
            @Layout(of = E.class, strategy = Strategy.DOUBLE_ENDED, pointerBits = 32) interface NarrowE {}
            @Layout(strategy = Strategy.DOUBLE_ENDED, pointerBits = 32) sealed interface Nine {
                record A(String s) implements Nine {} record B(String s) implements Nine {} record C() implements Nine {}
                record D() implements Nine {} record F() implements Nine {} record G() implements Nine {}
                record H() implements Nine {} record I() implements Nine {} record J() implements Nine {}
            }
            """.replace("@DE", "@Layout(strategy = Strategy.DOUBLE_ENDED)")));

    @Test
    void theExpressionsOfTheIntroduction() {
        assertBoxity("enum", "Bop");
        assertBoxity("lub", "Es");
        assertBoxity("hub", "E");
    }

    @Test
    void section2HasAnOptionThatMustBeBoxed() {
        assertBoxity("box", "Option");
        assertBoxity("lub", "Option2");
        assertBoxity("hub", "Outer");
    }

    @Test
    void section3LosesOneBetAndWinsAnother() {
        assertBoxity("box", "T1");
        assertBoxity("box", "S1");
        assertBoxity("hub", "T2");
        assertBoxity("lub", "S2");
    }

    @Test
    void section4HasSingletons() {
        assertBoxity("lub", "S3");
        assertBoxity("single box", "T3");
        assertBoxity("hub", "U3");
        assertBoxity("single box", "Binomial");
        assertBoxity("single hub", "Meters");
    }

    @Test
    void section4BoxesAnIntegerToKeepATypeUnboxed() {
        assertBoxity("box", "WithInt");
        assertBoxity("hub", "WithBoxedInt");
        assertTrue(verdict("WithInt").contains("Int.value"), verdict("WithInt"));
    }

    @Test
    void aLostBetBoxesItsOwnGroupOnly() {
        assertBoxity("box", "Nat");
        assertBoxity("lub", "User");
    }

    @Test
    void aNarrowedIntegerLeavesTheHighBitsFree() {
        assertBoxity("hub", "Index");
    }

    @Test
    void narrowPointersLeaveRoomForEightTags() {
        assertBoxity("hub", "NarrowE");
        assertBoxity("box", "Nine");
    }

    private static void assertBoxity(String expected, String type) {
        assertEquals(
                "boxity: " + expected,
                Pattern.compile(",.*").matcher(verdict(type)).replaceFirst(""),
                type);
    }

    private static String verdict(String type) {
        return PLANNED.get(type).legend().notes().stream()
                .filter(note -> note.startsWith("boxity"))
                .findFirst()
                .orElseThrow();
    }
}
