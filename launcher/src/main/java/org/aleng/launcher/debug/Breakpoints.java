package org.aleng.launcher.debug;

import com.oracle.truffle.api.debug.Breakpoint;
import com.oracle.truffle.api.debug.DebuggerSession;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** The user's breakpoints. They outlast a run, while each of Truffle's belongs to one engine. */
final class Breakpoints {
    private final Numbered<Place> places = new Numbered<>("breakpoint");
    private final Map<Integer, Breakpoint> installed = new HashMap<>();
    private DebuggerSession session;

    String set(Place place) {
        for (Map.Entry<Integer, Place> known : places.items().entrySet()) {
            if (known.getValue().isSameAs(place)) {
                return "Breakpoint " + known.getKey() + " is already at " + place + ".";
            }
        }
        int id = places.add(place);
        if (session != null) {
            install(id, place);
        }
        return "Breakpoint " + id + " set at " + place + ".";
    }

    String remove(int id) {
        Breakpoint breakpoint = installed.remove(id);
        if (breakpoint != null) {
            breakpoint.dispose();
        }
        return places.remove(id);
    }

    String list() {
        return places.list(Place::toString);
    }

    void attach(DebuggerSession started) {
        session = started;
        places.items().forEach(this::install);
    }

    void detach() {
        session = null;
        installed.clear();
    }

    /** The number of the first of these, if there is one. */
    OptionalInt idOf(List<Breakpoint> hit) {
        return installed.keySet().stream()
                .filter(id -> hit.contains(installed.get(id)))
                .mapToInt(id -> id)
                .min();
    }

    private void install(int id, Place place) {
        installed.put(
                id,
                session.install(
                        Breakpoint.newBuilder(place.file()).lineIs(place.line()).build()));
    }
}
