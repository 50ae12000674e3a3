package org.aleng.shared.interop;

/** Hears when the host runs a script's code through one of its values, such as a callback that it has kept. Entries nest. */
public interface EntryWatcher {
    void enter();

    void leave();
}
