package dev.inlay.tests.strategy;

import java.util.List;

/** A type that Java, Rust, C and OCaml can all spell. */
sealed interface Shape {
    /** A primitive, with its names in the other languages. */
    enum Scalar implements Shape {
        BOOLEAN("boolean", "Boolean", "bool", "_Bool", "bool"),
        BYTE("byte", "Byte", "i8", "signed char", "int"),
        SHORT("short", "Short", "i16", "short", "int"),
        CHAR("char", "Character", "u16", "unsigned short", "int"),
        INT("int", "Integer", "i32", "int", "int"),
        LONG("long", "Long", "i64", "long long", "int"),
        FLOAT("float", "Float", "f32", "float", "int"),
        DOUBLE("double", "Double", "f64", "double", "float");

        final String java;
        final String boxed;
        final String rust;
        final String c;
        final String ocaml;

        Scalar(String java, String boxed, String rust, String c, String ocaml) {
            this.java = java;
            this.boxed = boxed;
            this.rust = rust;
            this.c = c;
            this.ocaml = ocaml;
        }
    }

    /** The enum {@code En}, whose {@code n} constants are {@code K0} and so on. */
    record Choice(int size) implements Shape {}

    /** The declaration {@code Tn}. */
    record Named(int index) implements Shape {}

    record Option(Shape value) implements Shape {}

    record Text() implements Shape {}

    record Many(Shape element) implements Shape {}

    /** A list with {@code @Length}. Only a component can be one. */
    record Fixed(Shape element, int length) implements Shape {}

    /** A value behind {@code @Ptr}. Only a component can be one. */
    record Box(Shape value) implements Shape {}

    /** The record or sealed interface {@code Tn}. Its variants are {@code V0} and so on, and their components {@code f0}. */
    record Declared(int index, boolean isRecord, List<List<Shape>> variants) {
        String name() {
            return "T" + index;
        }

        /** Whether a variant would contain the type itself, and so lies behind a pointer in Rust and C. */
        boolean isBoxed(int variant) {
            return variants.get(variant).stream().anyMatch(this::holdsItself);
        }

        private boolean holdsItself(Shape shape) {
            return switch (shape) {
                case Named named -> named.index() == index;
                case Option option -> holdsItself(option.value());
                case Fixed fixed -> holdsItself(fixed.element());
                default -> false;
            };
        }
    }
}
