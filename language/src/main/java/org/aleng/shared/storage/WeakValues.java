package org.aleng.shared.storage;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.AbstractMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.aleng.shared.memory.EngineWide;

/** A map in the order of insertion, whose entries go when nothing else uses their values. Its owner does the locking. */
@EngineWide
public final class WeakValues<V> extends AbstractMap<String, V> {
    private static final class Held<V> extends WeakReference<V> {
        final String key;

        Held(String key, V value, ReferenceQueue<V> queue) {
            super(value, queue);
            this.key = key;
        }
    }

    private final Map<String, Held<V>> entries = new LinkedHashMap<>();
    private final ReferenceQueue<V> unused = new ReferenceQueue<>();

    private WeakValues() {}

    public static <V> Map<String, V> create() {
        return new WeakValues<>();
    }

    @Override
    public V get(Object key) {
        Held<V> held = entries.get(key);
        return held == null ? null : held.get();
    }

    @Override
    public V put(String key, V value) {
        for (Object gone = unused.poll(); gone != null; gone = unused.poll()) {
            entries.remove(((Held<?>) gone).key, gone);
        }
        Held<V> before = entries.remove(key);
        entries.put(key, new Held<>(key, value, unused));
        return before == null ? null : before.get();
    }

    /** A copy. */
    @Override
    public Set<Map.Entry<String, V>> entrySet() {
        Map<String, V> alive = new LinkedHashMap<>();
        entries.forEach((key, held) -> alive.compute(key, (same, absent) -> held.get()));
        return alive.entrySet();
    }
}
