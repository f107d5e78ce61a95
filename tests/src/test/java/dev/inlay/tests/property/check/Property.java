package dev.inlay.tests.property.check;

import dev.inlay.tests.property.model.Value;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Something that holds for every layout and value.
 *
 * @param needsFit whether it is only for values that the layout can hold
 */
record Property(String name, boolean needsFit, BiConsumer<Subject, Value> check) {
    static List<Property> all(boolean isNative) {
        List<String> backEnds = isNative ? List.of("Packed", "Native") : List.of("Packed");
        return List.of(
                new Property("pack", false, Building::pack),
                new Property("constructors", false, Building::construct),
                new Property("with", true, Building::with),
                new Property("sharing", true, Building::share),
                new Property("conversions", true, Building::convert),
                new Property("read", true, Reading::read),
                new Property("equality", true, Reading::compare),
                new Property("copyTo", true, Reading::copy),
                new Property("toBytes", true, Reading::save),
                new Property("arrays", true, Elements::build),
                new Property("arrays over bytes", true, Elements::view),
                new Property("matchers", true, Matching::match),
                new Property("kernels", true, (subject, value) -> Kernels.run(subject, value, backEnds)),
                new Property("loops", true, (subject, value) -> Kernels.scan(subject, value, backEnds)),
                new Property("noise", true, (subject, value) -> Noise.survive(subject, value, backEnds)));
    }
}
