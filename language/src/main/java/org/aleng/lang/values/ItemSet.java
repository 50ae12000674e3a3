package org.aleng.lang.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.function.UnaryOperator;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.values.Null;

/** A set of whatever can be a map's key, in the order of insertion. */
public final class ItemSet extends ItemCollection {
    public final Table table;

    public ItemSet(Table table) {
        super("Set");
        this.table = table;
    }

    @Override
    public int length() {
        return table.size();
    }

    /** Adds an item that is a key, and missing. */
    @TruffleBoundary
    public void addNew(Object item, LocatedNode at) {
        if (table.size() == at.limits().listLength()) {
            at.limits().checkList(table.size() + 1L, at);
        }
        table.setValue(table.addKey(item), Null.VALUE);
        version++;
    }

    public void remove(int entry) {
        table.remove(entry);
        version++;
    }

    @Override
    public Cursor open(LocatedNode at) {
        int[] position = {0};
        return walk(() -> {
            Object item = null;
            while (item == null && position[0] < table.end()) {
                item = table.key(position[0]++);
            }
            return item;
        });
    }

    @Override
    public AlengList items(LocatedNode at) {
        return Lists.ofWalk(open(at), at);
    }

    @Override
    public ItemCollection copy() {
        return new ItemSet(table.copy());
    }

    @Override
    public void replaceParts(UnaryOperator<Object> copier) {
        // Nothing can change a key.
    }

    @Override
    protected Object content(LocatedNode at) {
        AlengMap view = AlengMap.empty(at);
        view.use(table);
        return view;
    }
}
