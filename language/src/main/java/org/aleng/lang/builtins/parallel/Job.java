package org.aleng.lang.builtins.parallel;

import com.oracle.truffle.api.TruffleSafepoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.aleng.lang.values.AlengList;
import org.aleng.lang.values.Lists;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.RemoteError;
import org.aleng.shared.memory.MemoryMeter;

/**
 * The caller's side of one parallel {@code Map}. It packs the items into batches, and unpacks the results as they come,
 * so only its own thread ever touches its values. Batches start with one item, and grow until each takes a few
 * milliseconds, which hides the cost of passing them and still keeps all workers busy to the end.
 */
final class Job {
    private static final long BATCH_NANOS = 4_000_000;
    private static final int LARGEST_BATCH = 1 << 15;

    /** A batch that is away for this long has met slow items, which the other workers should share. */
    private static final long RECALL_NANOS = 50_000_000;

    private final AlengList items;
    private final AlengList results;
    private final ModuleMember function;
    private final LocatedNode at;
    private final Packer packer;
    private final Unpacker unpacker;

    /** The start and end of each run of items that is yet to be sent. */
    private final NavigableMap<Integer, Integer> unsent = new TreeMap<>();

    private final List<Batch> away = new ArrayList<>();
    private int batchSize = 1;
    private int missing;

    Job(AlengList items, ModuleMember function, LocatedNode at) {
        missing = at.limits().checkList(items.size, at);
        // Unpacking may import a module, whose code could change the list.
        this.items = Lists.slice(items, 0, missing);
        this.results = new AlengList(new int[missing], missing);
        this.function = function;
        this.at = at;
        this.packer = new Packer(at);
        this.unpacker = new Unpacker(at);
        unsent.put(0, missing);
    }

    AlengList run(int mostWorkers) {
        if (missing == 0) {
            return results;
        }
        try (Crew crew = new Crew(function, at)) {
            crew.hire(Math.min(mostWorkers, missing));
            while (missing > 0) {
                while (!unsent.isEmpty() && away.size() < crew.capacity()) {
                    away.add(nextBatch(crew.capacity()));
                    crew.send(away.get(away.size() - 1));
                }
                Batch returned = crew.receive(RECALL_NANOS);
                if (returned != null) {
                    accept(returned);
                }
                for (Batch batch : away) {
                    batch.recalled = System.nanoTime() - batch.sentAt > RECALL_NANOS;
                }
            }
        }
        return results;
    }

    private Batch nextBatch(int capacity) {
        Map.Entry<Integer, Integer> run = unsent.pollFirstEntry();
        int start = run.getKey();
        int size = Math.min(Math.min(batchSize, run.getValue() - start), missing / (2 * capacity) + 1);
        if (start + size < run.getValue()) {
            unsent.put(start + size, run.getValue());
        }
        Object[] values = new Object[size];
        for (int i = 0; i < size; i++) {
            TruffleSafepoint.poll(at);
            values[i] = packer.pack(items.get(start + i));
        }
        return new Batch(start, values);
    }

    private void accept(Batch batch) {
        if (batch.failure != null) {
            throw raised(batch.failure);
        }
        away.remove(batch);
        MemoryMeter meter = at.language().memoryMeter(at);
        if (meter != null) {
            meter.receive(batch.values, at);
        }
        for (int i = 0; i < batch.done; i++) {
            results.set(batch.start + i, unpacker.unpack(batch.values[i]));
        }
        missing -= batch.done;
        if (batch.done < batch.values.length) {
            unsent.put(batch.start + batch.done, batch.start + batch.values.length);
        }
        long fitting = batch.done * BATCH_NANOS / (batch.nanos + 1);
        batchSize = (int) Math.max(1, Math.min(fitting, Math.min(LARGEST_BATCH, 4L * batch.done)));
    }

    private RuntimeException raised(Object failure) {
        // If the host is stopping everything, a worker's failure is only an echo of that.
        TruffleSafepoint.poll(at);
        if (failure instanceof Error error) {
            throw error;
        }
        return failure instanceof RemoteError error ? unpacker.unpackError(error) : (RuntimeException) failure;
    }
}
