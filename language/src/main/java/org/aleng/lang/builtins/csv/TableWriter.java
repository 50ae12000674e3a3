package org.aleng.lang.builtins.csv;

import org.aleng.lang.builtins.files.OpenWriter;
import org.aleng.lang.builtins.files.Output;
import org.aleng.shared.errors.LocatedNode;

/** A writer whose pieces are rows. */
final class TableWriter extends OpenWriter {
    private final RowWriter rows;

    TableWriter(Output output, RowWriter rows, LocatedNode at) {
        super(output, at);
        this.rows = rows;
    }

    @Override
    protected void put(Object row, LocatedNode at) {
        rows.write(row, at);
    }

    /** A row has its line end already. */
    @Override
    protected void endLine() {}

    @Override
    protected void endContent(LocatedNode at) {
        rows.finish(at);
    }
}
