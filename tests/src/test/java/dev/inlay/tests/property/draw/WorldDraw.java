package dev.inlay.tests.property.draw;

import dev.inlay.tests.property.model.Case;
import dev.inlay.tests.property.model.Data;
import dev.inlay.tests.property.model.Field;
import dev.inlay.tests.property.model.Layout;
import dev.inlay.tests.property.model.Matcher;
import dev.inlay.tests.property.model.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Draws a world from the bottom up: small types first, then the main type, which may hold them and itself. */
final class WorldDraw {
    private static final int DENSE_BITS = 256;

    private final long seed;
    private final Dice dice;
    private final Recipe recipe;
    private final Climate climate;
    private final TypeDraw types;
    private final List<Layout> layouts = new ArrayList<>();

    private WorldDraw(long seed, Dice dice) {
        this.seed = seed;
        this.dice = dice;
        this.recipe = Recipe.of(seed);
        this.climate = Climate.draw(recipe, dice);
        this.types = new TypeDraw(dice, climate);
    }

    static World draw(long seed) {
        Dice dice = new Dice(seed);
        while (true) {
            World world = new WorldDraw(seed, dice).draw();
            if (!"DENSE".equals(Recipe.of(seed).strategy())
                    || world.layouts().stream().allMatch(layout -> mostBits(layout.type()) <= DENSE_BITS)) {
                return world;
            }
        }
    }

    /** No fewer than {@code DENSE} needs. */
    private static int mostBits(Type type) {
        return switch (type) {
            case Data data when data.own().mode() instanceof Layout.Explicit explicit -> explicit.bits();
            case Data data ->
                data.variants().size()
                        + data.variants().stream()
                                .mapToInt(variant -> variant.components().stream()
                                        .mapToInt(component -> mostBits(component.type()))
                                        .sum())
                                .max()
                                .orElseThrow();
            case Type.Sequence sequence -> sequence.length() * mostBits(sequence.element());
            default -> Field.plain("", type).width();
        };
    }

    private World draw() {
        for (String name : List.of("C", "D", "E").subList(0, dice.between(1, 3))) {
            addSmallType(name);
        }
        Data main = new Data("A", dice.percent(20), List.of());
        List<Data> cycle = !climate.pointers() || main.isRecord() || dice.percent(15)
                ? List.of()
                : dice.percent(25) ? List.of(main, new Data("B", dice.percent(50), List.of())) : List.of(main);
        List<Data> group = cycle.isEmpty() ? List.of(main) : cycle;
        group.forEach(type -> types.addVariants(type, recipe.forms() ? 3 : 5, cycle));
        declare(group, recipe.strategy(), cycle);

        List<Layout> ofMain = new ArrayList<>(List.of(main.own()));
        for (String name : recipe.forms() ? List.of("F", "G") : List.<String>of()) {
            Layout further = new Layout(name, main);
            ofMain.add(further);
            layouts.add(further);
            if (recipe.strategy() != null && name.equals("G")) {
                further.defineByOrder(automatic(dice.pick(List.of("COMPACT", "BOXED", "RUST", "C", "DOUBLE_ENDED"))));
            } else {
                LayoutDraw.define(Map.of(further, new FormDraw(dice, further, ofMain).draw()), cycle, climate, dice);
            }
        }
        layouts.forEach(layout -> layout.setArrays(dice.pick(List.of("ROWS", "ROWS", "COLUMNS", "BITS"))));
        List<Matcher> matchers = ofMain.stream()
                .map(layout -> new MatcherDraw(dice, layout, types.enums()).draw())
                .toList();
        return new World(seed, types.enums(), layouts, main, matchers, climate.absolute());
    }

    private void addSmallType(String name) {
        boolean isDeclared = dice.percent(45);
        Data type = new Data(name, !(isDeclared || climate.strategies()) || dice.percent(40), List.of());
        if (isDeclared) {
            types.addVariants(type, 3, List.of());
            // In a flat world, an explicit layout has no way to hold what a strategy lays out.
            boolean isExplicit = (climate.pointers() || !holdsOpaque(type)) && dice.percent(50);
            declare(List.of(type), isExplicit ? null : recipe.strategy(), List.of());
        } else {
            types.addNestedVariants(type);
            type.own().defineByOrder(new Layout.Anonymous());
            layouts.add(type.own());
        }
        types.offer(type);
    }

    private static boolean holdsOpaque(Data type) {
        return type.variants().stream()
                .flatMap(variant -> variant.components().stream())
                .anyMatch(component ->
                        Field.plain(component.name(), component.type()).isOpaque());
    }

    private Layout.Mode automatic(String strategy) {
        return new Layout.Automatic(strategy, dice.pick(List.of(32, 64)));
    }

    private void declare(List<Data> group, String strategy, List<Data> cycle) {
        Layout.Mode mode = strategy == null ? new Layout.Anonymous() : automatic(strategy);
        Map<Layout, List<Case.Leaf>> unplaced = new LinkedHashMap<>();
        for (Data type : group) {
            type.own().defineByOrder(mode);
            layouts.add(type.own());
            unplaced.put(type.own(), type.own().root().leaves());
        }
        if (strategy == null) {
            LayoutDraw.define(unplaced, cycle, climate, dice);
        }
    }
}
