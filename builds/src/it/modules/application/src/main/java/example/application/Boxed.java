package example.application;

import dev.inlay.annotations.*;
import example.library.Term;

@Layout(of = Term.class, strategy = Strategy.BOXED, converts = Term.class)
interface Boxed {}
