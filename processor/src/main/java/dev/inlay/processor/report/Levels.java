package dev.inlay.processor.report;

import dev.inlay.processor.picture.Flowchart;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Places the boxes of a flowchart so that every arrow runs downwards and none crosses a box.
 *
 * <p>A box lies one level below the lowest that leads to it. An arrow that skips a level gets a gap of its own there. On
 * each level, boxes and gaps stand in the order of the arrows that come from above, as near below those as they can.
 */
final class Levels {
    private static final int MARGIN = 2;
    private static final int BETWEEN_BOXES = 24;
    private static final int BETWEEN_LEVELS = 44;

    record Point(int x, int y) {}

    /** A box, or a gap for one arrow. */
    private static final class Stand {
        final int width;
        final int height;
        final List<Foot> parents = new ArrayList<>();
        int left;
        int top;
        int levelBottom;

        Stand(int width, int height) {
            this.width = width;
            this.height = height;
        }

        int wantedMiddle() {
            return (int) parents.stream()
                    .mapToInt(foot -> foot.stand.left + foot.offset)
                    .average()
                    .orElse(0);
        }
    }

    /** Where an arrow leaves a stand, from its left edge. */
    private record Foot(Stand stand, int offset) {}

    private record Route(List<Foot> feet, Stand end) {}

    private final List<Stand> stands;
    private final List<List<Stand>> levels = new ArrayList<>();
    private final List<Route> routes = new ArrayList<>();

    /** Takes the boxes, each before all that it leads to. */
    Levels(List<Box> boxes) {
        stands = boxes.stream().map(box -> new Stand(box.width(), box.height())).toList();
        int[] depths = new int[boxes.size()];
        for (int i = 0; i < boxes.size(); i++) {
            level(depths[i]).add(stands.get(i));
            for (int next : targets(boxes.get(i))) {
                depths[next] = Math.max(depths[next], depths[i] + 1);
            }
        }
        for (int i = 0; i < boxes.size(); i++) {
            int[] targets = targets(boxes.get(i));
            for (int port = 0; port < targets.length; port++) {
                int next = targets[port];
                route(
                        new Foot(stands.get(i), boxes.get(i).portMiddle(port)),
                        depths[i],
                        stands.get(next),
                        depths[next]);
            }
        }
        levels.forEach(Levels::spread);
        settle();
    }

    /** The top left corner of a box. */
    Point corner(int box) {
        return new Point(stands.get(box).left, stands.get(box).top);
    }

    /** The far corner of the drawing. */
    Point extent() {
        int right = levels.stream()
                .mapToInt(level -> level.getLast().left + level.getLast().width)
                .max()
                .orElseThrow();
        return new Point(right + MARGIN, levels.getLast().getFirst().levelBottom + MARGIN);
    }

    /** The points of each arrow. It runs straight down to the second, curves to the third, and so on in turn. */
    List<List<Point>> arrows() {
        return routes.stream().map(Levels::points).toList();
    }

    private static List<Point> points(Route route) {
        List<Point> points = new ArrayList<>();
        for (Foot foot : route.feet()) {
            Stand stand = foot.stand();
            points.add(new Point(stand.left + foot.offset(), stand.top + stand.height));
            points.add(new Point(stand.left + foot.offset(), stand.levelBottom));
        }
        Stand end = route.end();
        int inset = Math.min(end.width / 2, 2 * BETWEEN_BOXES);
        points.add(
                new Point(Math.clamp(points.getLast().x(), end.left + inset, end.left + end.width - inset), end.top));
        return points;
    }

    private static int[] targets(Box box) {
        return box.ports().stream()
                .mapToInt(port -> ((Flowchart.Next) port.target()).index())
                .toArray();
    }

    private List<Stand> level(int depth) {
        if (depth == levels.size()) {
            levels.add(new ArrayList<>());
        }
        return levels.get(depth);
    }

    private void route(Foot start, int from, Stand end, int to) {
        List<Foot> feet = new ArrayList<>(List.of(start));
        for (int depth = from + 1; depth < to; depth++) {
            Stand gap = new Stand(0, 0);
            gap.parents.add(feet.getLast());
            level(depth).add(gap);
            feet.add(new Foot(gap, 0));
        }
        end.parents.add(feet.getLast());
        routes.add(new Route(feet, end));
    }

    /** Pushes neighbours apart to the right, and then the whole level back by the mean of those pushes. */
    private static void spread(List<Stand> level) {
        level.sort(Comparator.comparingInt(Stand::wantedMiddle));
        int free = Integer.MIN_VALUE;
        int pushes = 0;
        for (Stand stand : level) {
            int wanted = stand.wantedMiddle() - stand.width / 2;
            stand.left = Math.max(free, wanted);
            pushes += stand.left - wanted;
            free = stand.left + stand.width + BETWEEN_BOXES;
        }
        for (Stand stand : level) {
            stand.left -= pushes / level.size();
        }
    }

    private void settle() {
        int leftmost =
                levels.stream().mapToInt(level -> level.getFirst().left).min().orElseThrow();
        int top = MARGIN;
        for (List<Stand> level : levels) {
            int bottom =
                    top + level.stream().mapToInt(stand -> stand.height).max().orElseThrow();
            for (Stand stand : level) {
                stand.left += MARGIN - leftmost;
                stand.top = top;
                stand.levelBottom = bottom;
            }
            top = bottom + BETWEEN_LEVELS;
        }
    }
}
