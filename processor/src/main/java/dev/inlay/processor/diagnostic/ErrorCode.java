package dev.inlay.processor.diagnostic;

/** The kinds of error. A message starts with its code in brackets, and the manual lists each with its mend. */
public enum ErrorCode {
    /** An annotation stands where it means nothing, or its elements contradict each other. */
    MISPLACED_ANNOTATION,
    /** A bit range cannot be parsed. */
    BAD_RANGE,
    /** A type that no layout can hold. */
    UNSUPPORTED_TYPE,
    /** Generated code could not name the type or member. */
    INACCESSIBLE,
    /** Two declarations ask for the same generated name, or a name is not valid. */
    BAD_NAME,
    /** Two pieces claim the same bit. */
    OVERLAP,
    /** A piece leaves the word. */
    OUT_OF_WORD,
    /** A tag or fixed value is too wide for its place. */
    TAG_DOES_NOT_FIT,
    /** An enum's codes are too wide for their place, or two constants share one. */
    ENUM_DOES_NOT_FIT,
    /** A component cannot have the width, shift or bias that it is given. */
    BAD_WIDTH,
    /** Stolen bits meet pointer bits. */
    STEALS_POINTER_BITS,
    /** Some bits would read as two variants. */
    AMBIGUOUS_VARIANTS,
    /** A form drops a part of the value. */
    PART_NOT_STORED,
    /** A value has no form. */
    VALUE_WITHOUT_FORM,
    /** No value takes a form. */
    DEAD_FORM,
    /** A type contains itself with no pointer in between. */
    INFINITE_SIZE,
    /** A class that should be a layout of some type is not. */
    WRONG_LAYOUT,
    /** A strategy cannot serve a type. */
    STRATEGY_CANNOT_SERVE,
    /** A pattern cannot be parsed. */
    PATTERN_SYNTAX,
    /** A pattern does not suit the type that it is matched with. */
    PATTERN_TYPE,
    /** A variable is bound twice, not in every alternative, or not at all. */
    PATTERN_VARIABLE,
    /** A matcher's arm or guard has a signature that cannot be called. */
    BAD_ARM,
    /** A match misses a value. */
    MATCH_GAP,
    /** No value reaches an arm or an alternative. */
    DEAD_ARM,
    /** A kernel uses Java that kernels do not have. */
    OUTSIDE_SUBSET,
    /** The compiler cannot show method bodies. */
    NEEDS_JAVAC,
    /** The native back end is missing or has failed. */
    NATIVE_BUILD,
    /** A processor option has a value that means nothing. */
    BAD_OPTION,
    /** A stated limit is passed. */
    LIMIT,
    /** A fault in Inlay itself. */
    INTERNAL
}
