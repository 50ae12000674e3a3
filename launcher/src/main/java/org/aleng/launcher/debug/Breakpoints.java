package org.aleng.launcher.debug;

import com.oracle.truffle.api.debug.Breakpoint;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.aleng.launcher.breakpoints.Driver;
import org.aleng.launcher.breakpoints.HitCondition;
import org.aleng.launcher.breakpoints.Rule;

/** The user's breakpoints. They outlast a run, while each of Truffle's belongs to one engine. */
final class Breakpoints {
    /** The condition may be null. */
    private record Wanted(Place place, String condition) {
        @Override
        public String toString() {
            return place + (condition == null ? "" : " if " + condition);
        }
    }

    private final Numbered<Wanted> all = new Numbered<>("breakpoint");
    private final Map<Integer, Breakpoint> installed = new HashMap<>();
    private Driver driver;

    String set(Place place, String condition) {
        for (Map.Entry<Integer, Wanted> known : all.items().entrySet()) {
            if (known.getValue().place().isSameAs(place)
                    && Objects.equals(known.getValue().condition(), condition)) {
                return "Breakpoint " + known.getKey() + " is already at " + place + ".";
            }
        }
        Wanted wanted = new Wanted(place, condition);
        int id = all.add(wanted);
        if (driver != null) {
            install(id, wanted);
        }
        return "Breakpoint " + id + " set at " + wanted + ".";
    }

    String remove(int id) {
        Breakpoint breakpoint = installed.remove(id);
        if (breakpoint != null) {
            driver.remove(breakpoint);
        }
        return all.remove(id);
    }

    String list() {
        return all.list(Wanted::toString);
    }

    boolean isAt(URI file, int line) {
        return all.items().values().stream().anyMatch(wanted -> wanted.place().isSameAs(new Place(file, "", line)));
    }

    void attach(Driver started) {
        driver = started;
        all.items().forEach(this::install);
    }

    void detach() {
        driver = null;
        installed.clear();
    }

    private void install(int id, Wanted wanted) {
        Breakpoint breakpoint = Breakpoint.newBuilder(wanted.place().file())
                .lineIs(wanted.place().line())
                .build();
        installed.put(id, breakpoint);
        driver.install(breakpoint, new Rule(id, null, wanted.condition(), HitCondition.EVERY, null));
    }
}
