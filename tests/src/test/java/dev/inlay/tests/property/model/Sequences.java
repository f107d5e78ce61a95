package dev.inlay.tests.property.model;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The images of strings, arrays and lists: side by side in their field, or after a count in a block. */
final class Sequences {
    private Sequences() {}

    static Image text(Field field, Order order, Type.Text type, String text) {
        List<Image> bytes = new ArrayList<>();
        text.codePoints().forEach(point -> addWtf8(point, bytes));
        if (type.isCounted()) {
            return counted(field, order, bytes);
        }
        // A last zero would be taken for filling.
        Misfit.unless(bytes.size() <= type.length() && !text.endsWith("\0"));
        while (bytes.size() < type.length()) {
            bytes.add(oneByte(0));
        }
        return inline(order, bytes);
    }

    static Image items(Field field, Order order, Type.Sequence type, List<Image> items) {
        Misfit.unless(type.isCounted() || items.size() == type.length());
        if (field.isOpaque()) {
            return Image.UNKNOWN;
        }
        return type.isCounted() ? counted(field, order, items) : inline(order, items);
    }

    private static Image inline(Order order, List<Image> items) {
        int size = items.stream().mapToInt(Image::size).sum();
        Image image = Image.blank(size);
        for (int i = 0; i < items.size(); i++) {
            Image item = items.get(i);
            image = image.with(order.positions(order.run(i * item.size(), item.size()), size), item);
        }
        return image;
    }

    private static Image counted(Field field, Order order, List<Image> items) {
        int countBytes = Math.min(Long.BYTES, Math.ceilDiv(field.width(), Byte.SIZE));
        List<Image> cells = new ArrayList<>(items);
        cells.addFirst(Image.of(countBytes * Byte.SIZE, BigInteger.valueOf(items.size())));
        int size = field.slotPointer()
                .blockSize(cells.stream().mapToInt(Sequences::stride).sum());
        Image block = Image.blank(size);
        int start = 0;
        for (Image cell : cells) {
            int low = order.bigEndian() ? size - start - stride(cell) : start;
            block = block.with(Order.PLAIN.run(low, cell.size()), cell);
            start += stride(cell);
        }
        return block;
    }

    private static int stride(Image cell) {
        return Math.max(1, cell.bytes()) * Byte.SIZE;
    }

    /** As UTF-8, in which a lone surrogate is a code point like any other. */
    private static void addWtf8(int point, List<Image> bytes) {
        int more = point < 0x80 ? 0 : point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
        bytes.add(oneByte(List.of(0x00, 0xc0, 0xe0, 0xf0).get(more) | (point >> (6 * more))));
        for (int left = more - 1; left >= 0; left--) {
            bytes.add(oneByte(0x80 | ((point >> (6 * left)) & 0x3f)));
        }
    }

    private static Image oneByte(int value) {
        return Image.of(Byte.SIZE, BigInteger.valueOf(value));
    }
}
