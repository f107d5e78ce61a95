package dev.inlay.tests.arrays;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.inlay.tests.harness.Javac;
import dev.inlay.tests.harness.Source;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** A kernel reads only the columns that it uses. Each column here has a width of its own, so a load shows which it reads. */
class ColumnReadsTest {
    @Test
    void theOtherColumnsAreNeverLoaded() {
        Source source = Source.inPackage("columns", """
                record Terms(short days, int price) {}

                @Layout(arrays = ArrayLayout.COLUMNS) record Order(long id, Terms terms, byte venue) {}

                @Kernel
                final class Orders {
                    static long daysAt(Order[] orders, int venue) {
                        long sum = 0;
                        for (Order order : orders) sum += days(order, venue);
                        return sum;
                    }

                    static int daysOf(Order[] orders, int index) {
                        return orders[index] instanceof Order(var _, Terms(var days, var _), var _) ? days : 0;
                    }

                    private static int days(Order order, int venue) {
                        return order.venue() == venue ? order.terms().days() : 0;
                    }
                }
                """);
        String kernel = Javac.strict().compile(source).orFail().generatedSource(source.qualify("PackedOrders"));
        List<String> loads = Pattern.compile("\\.load\\d*\\(")
                .matcher(kernel)
                .results()
                .map(load -> load.group())
                .distinct()
                .sorted()
                .toList();
        assertEquals(List.of(".load16(", ".load8("), loads);
    }
}
